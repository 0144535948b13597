#pragma once

#include <filesystem>
#include <fstream>
#include <functional>
#include <string>
#include <string_view>

// Whole files. Every failure throws Error, with the path and the cause.
namespace ringlet::io {

// Both refuse folders, devices and what is over the limit on size. Only readFile takes a pipe.
std::ifstream openFile(const std::filesystem::path& path);
std::string readFile(const std::filesystem::path& path);

// Writes a temporary file and renames it, so a failure leaves no half-written file and harms no old one.
// After handleSignals(), nor does Ctrl-C.
// A symbolic link stays, and its target is replaced. Devices and pipes, such as /dev/stdout, are written in place.
void writeFile(const std::filesystem::path& path, std::string_view bytes);

// The same, for contents that come a little at a time. Whatever `fill` throws leaves no file.
using Filler = std::function<void(std::ostream&)>;
void writeFile(const std::filesystem::path& path, const Filler& fill);

// Throws unless the path's folder exists and the path is no folder itself.
void checkDestination(const std::filesystem::path& path);

}  // namespace ringlet::io
