#pragma once

#include "groom/hair_mesh.hpp"

namespace ringlet::test {

// Two bundles that hang from y = 1 to y = -1, over x from -0.5 to 0.5 and z from -0.5 to 0. They share their middle
// wall down to y = 0, and fork there.
inline HairMesh forkedLock() {
  HairMesh mesh;
  for (const float side : {-1.f, 1.f}) {
    const auto first = static_cast<uint32_t>(mesh.guides.size());
    for (const auto& [x, z] : {std::pair{0.f, 0.f}, {0.5f * side, 0.f}, {0.5f * side, -0.5f}, {0.f, -0.5f}}) {
      mesh.guides.add(std::array<glm::vec3, 3>{{{x, 1, z}, {x, 0, z}, {x + 0.25f * side, -1, z}}});
    }
    mesh.bundles.push_back({first, first + 1, first + 2, first + 3});
  }
  return mesh;
}

}  // namespace ringlet::test
