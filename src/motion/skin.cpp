#include "motion/skin.hpp"

#include <algorithm>

#include "geometry/mesh.hpp"
#include "groom/skinning.hpp"

namespace ringlet {
namespace {

using Edges = glm::mat2x3;

Edges edgesOf(glm::uvec3 corners, std::span<const glm::vec3> positions) {
  return {positions[corners.y] - positions[corners.x], positions[corners.z] - positions[corners.x]};
}

// A sliver's normal is mostly rounding, and would shake the hair round it.
bool isSliver(const glm::dmat2x3& edges) {
  const double squares = glm::dot(edges[0], edges[0]) + glm::dot(edges[1], edges[1]);
  return glm::length(glm::cross(edges[0], edges[1])) <= 1e-5 * squares;
}

}  // namespace

Skin::Skin(const Mesh& rest, std::span<const uint32_t> vertices) {
  const std::vector<uint32_t> welded = firstInSamePlace(rest.positions);
  std::vector<uint32_t> sumOfPlace(welded.size());
  for (uint32_t i = 0; i < vertices.size(); ++i) sumOfPlace[welded[vertices[i]]] = i + 1;
  for (const uint32_t vertex : vertices) sumOfVertex_.push_back(sumOfPlace[welded[vertex]]);

  for (const glm::uvec3& corners : rest.triangles) {
    const glm::uvec3 sums(sumOfPlace[welded[corners.x]], sumOfPlace[welded[corners.y]], sumOfPlace[welded[corners.z]]);
    if (sums == glm::uvec3(0)) continue;
    const glm::dmat2x3 edges(edgesOf(corners, rest.positions));
    if (isSliver(edges)) continue;
    const glm::dvec3 area = glm::cross(edges[0], edges[1]);
    const glm::dvec3 normal = glm::normalize(area), x = glm::normalize(edges[0]), y = glm::cross(normal, x);
    faces_.push_back({corners, sums, glm::mat2(glm::inverse(glm::transpose(glm::dmat2x3(x, y)) * edges)),
                      glm::conjugate(glm::quat_cast(glm::mat3(x, y, normal))),
                      static_cast<float>(std::sqrt(glm::length(area)))});
  }
}

std::vector<glm::quat> Skin::turnsAt(std::span<const glm::vec3> positions) const {
  std::vector<glm::quat> sums(sumOfVertex_.size() + 1, glm::quat(0, 0, 0, 0));
  for (const Face& face : faces_) {
    const Edges axes = edgesOf(face.corners, positions) * face.edgesFromAxes;
    if (isSliver(glm::dmat2x3(axes))) continue;
    // The polar decomposition in a plane: the mean of where the first axis went, and of the second turned back onto it.
    const glm::vec3 normal = glm::normalize(glm::cross(axes[0], axes[1]));
    const glm::vec3 x = glm::normalize(axes[0] + glm::cross(axes[1], normal));
    const glm::quat turn = glm::quat_cast(glm::mat3(x, glm::cross(normal, x), normal)) * face.axesFromRest;
    for (int i = 0; i < 3; ++i) addTurn(sums[face.sums[i]], turn, face.weight);
  }
  std::vector<glm::quat> turns;
  turns.reserve(sumOfVertex_.size());
  for (const uint32_t sum : sumOfVertex_) turns.push_back(glm::normalize(sums[sum]));  // an empty sum gives no turn
  return turns;
}

}  // namespace ringlet
