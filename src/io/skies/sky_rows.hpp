#pragma once

#include <span>

#include "io/bytes/source.hpp"
#include "ringlet/sky.hpp"

namespace ringlet::io {

// Gathers the rows of a file into a map, so that a large one is never held at its full size.
class SkyRows {
 public:
  // Throws Error if no sky has that size.
  SkyRows(const Source& source, int64_t width, int64_t height);

  void add(int y, std::span<const glm::vec3> row);
  SkyMap take() { return std::move(map_); }

 private:
  int height_;
  SkyMap map_;
};

}  // namespace ringlet::io
