#pragma once

#include "groom/strands.hpp"
#include "ringlet/hair_mesh.hpp"

namespace ringlet {

// The weights of a bundle's four corners at a place in its unit square.
inline std::array<float, 4> bilinearWeights(glm::vec2 place) {
  const float u = place.x, v = place.y;
  return {(1 - u) * (1 - v), u * (1 - v), u * v, (1 - u) * v};
}

// Appends guides as append() does strands, but where only one of the two has colours, the other takes the first of
// them.
void append(HairMesh& whole, const HairMesh& part);

}  // namespace ringlet
