#include "geometry/mesh_place.hpp"

#include <algorithm>
#include <cmath>
#include <glm/geometric.hpp>

namespace ringlet {

MeshPlace nearestPlace(const Mesh& mesh, const MeshDistance& distance, glm::vec3 point) {
  const glm::uvec3 corners = mesh.triangles[distance.nearestTriangle(point)];
  const std::array triangle{mesh.positions[corners.x], mesh.positions[corners.y], mesh.positions[corners.z]};
  return {corners, nearestWeights(point, triangle)};
}

glm::vec3 nearestWeights(glm::vec3 point, const std::array<glm::vec3, 3>& triangle) {
  // In double, since the squared normal is a fourth power of the triangle's size.
  const std::array<glm::dvec3, 3> to{triangle[0] - point, triangle[1] - point, triangle[2] - point};
  const glm::dvec3 normal = glm::cross(to[1] - to[0], to[2] - to[0]);
  glm::dvec3 areas;
  for (int i = 0; i < 3; ++i) areas[i] = glm::dot(glm::cross(to[(i + 1) % 3], to[(i + 2) % 3]), normal);
  if (std::min({areas.x, areas.y, areas.z}) > 0) return areas / (areas.x + areas.y + areas.z);

  glm::dvec3 weights(1, 0, 0);
  double nearest = INFINITY;
  for (int from = 0; from < 3; ++from) {
    const int next = (from + 1) % 3;
    const glm::dvec3 edge = to[next] - to[from];
    const double t = std::clamp(-glm::dot(to[from], edge) / std::max(glm::dot(edge, edge), 1e-300), 0., 1.);
    const double distance = glm::length(to[from] + t * edge);
    if (distance >= nearest) continue;
    nearest = distance;
    weights = glm::dvec3(0);
    weights[from] = 1 - t;
    weights[next] = t;
  }
  return weights;
}

}  // namespace ringlet
