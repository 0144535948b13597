#pragma once

#include "geometry/fields/triangle_mesh.hpp"

namespace ringlet {

// Goes straight over a surface, from triangle to triangle.
struct Walker {
  SurfacePoint at;
  glm::vec3 heading;  // of unit length, in the triangle's plane
};

// Cosines of the angles that stop a walker.
struct WalkLimits {
  float crease = -1;   // a sharper bend between two triangles is a barrier, as an open edge is
  float tilt = -1;     // so is a triangle that is tilted more than this against the first
  float glancing = 1;  // a barrier that is met at a smaller angle is followed
};

// Returns how far it got.
float walk(const TriangleMesh& mesh, Walker& walker, float distance, const WalkLimits& limits);

}  // namespace ringlet
