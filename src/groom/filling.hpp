#pragma once

#include "ringlet/hair_mesh.hpp"

namespace ringlet {

// One of a filled shape's paths, as a blend of the guides that it was filled from.
struct Follower {
  Bundle guides;
  std::array<float, 4> weights{1, 0, 0, 0};
  bool resampled = false;  // its points are evenly spaced along the guides, rather than one for each of theirs
};

// How a filled shape came from the caller's guides, so that it can follow them when they move.
struct Filling {
  Strands guides;                   // at rest
  std::vector<Follower> followers;  // one for each of the shape's paths
};

// Where the paths' points go when the guides have moved to these. What lies beside a guide turns with it.
std::vector<glm::vec3> follow(const Filling& filling, const Strands& paths, std::span<const glm::vec3> moved);

}  // namespace ringlet
