#pragma once

#include "gl/objects.hpp"
#include "ringlet/points.hpp"

namespace ringlet {

// Remembers which points a part of a buffer holds, by their revisions alone. At first it holds those at rest.
class UploadedPoints {
 public:
  // Writes the blocks that differ, or `atRest` if there are no points. Returns whether it wrote anything.
  bool update(const Points& points, std::span<const glm::vec3> atRest, const gl::Buffer& buffer, size_t firstPoint);

  // Something else has written there.
  void forget() { blockRevisions_.assign(1, 0); }

 private:
  std::vector<uint64_t> blockRevisions_;  // empty at rest
};

}  // namespace ringlet
