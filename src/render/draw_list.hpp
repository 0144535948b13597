#pragma once

#include "groom/groom.hpp"
#include "ringlet/scene.hpp"

namespace ringlet {

// A scene's tree flattened for one frame.
struct DrawList {
  std::vector<Placed<Groom>> grooms;
  std::vector<Placed<Solid>> solids;
  std::vector<Light> lights;  // in world space
  glm::vec3 ambient;
  Environment environment;
  Box bounds;  // of the grooms and solids, in world space
};

// Throws UsageError, naming the node, for whatever cannot be drawn.
DrawList drawListOf(const Scene& scene);

}  // namespace ringlet
