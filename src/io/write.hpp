#pragma once

#include <filesystem>
#include <string>

#include "groom/strands.hpp"

namespace ringlet::io {

// What holds for all the strands. Their own attributes are written too.
struct WriteOptions {
  float width = 0;         // diameter
  glm::vec3 colour{0.5f};  // sRGB
  glm::vec3 up{0};         // zero if unknown
  std::string basis;       // the curve type that the points are meant for; empty if any
};

// Writes the format of the path's extension, as writeFile does. Returns a warning for whatever that format changed,
// and throws Error for what it cannot hold.
std::vector<std::string> writeStrands(const std::filesystem::path& path, const Strands& strands,
                                      const WriteOptions& options);

// Fails as writeStrands would, before any work is done: UsageError for an unknown extension, Error for a missing
// folder.
void checkWritable(const std::filesystem::path& path);

}  // namespace ringlet::io
