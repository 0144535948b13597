#pragma once

#include <array>
#include <span>

#include "geometry/mesh_distance.hpp"

namespace ringlet {

// A place on a triangle, which stays on it however the mesh deforms.
struct MeshPlace {
  glm::uvec3 corners;  // the triangle's vertices
  glm::vec3 weights;   // barycentric

  // As differences, which stay exact far from the origin.
  glm::vec3 in(std::span<const glm::vec3> positions) const {
    const glm::vec3 first = positions[corners.x];
    return first + (weights.y * (positions[corners.y] - first) + weights.z * (positions[corners.z] - first));
  }
};

// `distance` is the mesh's, which must have a triangle.
MeshPlace nearestPlace(const Mesh& mesh, const MeshDistance& distance, glm::vec3 point);

// The barycentric weights of the triangle's place that is nearest to the point.
glm::vec3 nearestWeights(glm::vec3 point, const std::array<glm::vec3, 3>& triangle);

}  // namespace ringlet
