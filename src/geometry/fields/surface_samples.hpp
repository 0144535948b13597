#pragma once

#include "geometry/fields/triangle_mesh.hpp"

namespace ringlet {

// About `count` points, spread evenly by area, in an order whose every prefix is spread too. A mesh always gives the
// same points.
std::vector<SurfacePoint> sampleSurface(const TriangleMesh& mesh, size_t count);

std::vector<glm::vec3> positionsOf(std::span<const SurfacePoint> points);

}  // namespace ringlet
