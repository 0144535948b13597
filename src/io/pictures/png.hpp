#pragma once

#include <filesystem>
#include <string>

#include "ringlet/image.hpp"

namespace ringlet::io {

// 8-bit RGBA, favouring speed over size. The same image always gives the same bytes.
std::string encodePng(const Image& image);

// Writes that as writeFile does.
void writePng(const std::filesystem::path& path, const Image& image);

// Whether writePng wrote this file.
bool isOurPng(const std::filesystem::path& path);

}  // namespace ringlet::io
