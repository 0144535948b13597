#pragma once

#include <filesystem>

#include "ringlet/image.hpp"

namespace ringlet::io {

// Writes 8-bit RGBA as writeFile does, favouring speed over size. The same image always gives the same bytes.
void writePng(const std::filesystem::path& path, const Image& image);

// Whether writePng wrote this file.
bool isOurPng(const std::filesystem::path& path);

// Reads any kind of PNG as 8-bit RGBA. Throws Error.
Image readPng(const std::filesystem::path& path);

}  // namespace ringlet::io
