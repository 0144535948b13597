#include "geometry/mesh_distance.hpp"

#include <algorithm>
#include <numeric>

namespace ringlet {
namespace {

float distanceToSegment(glm::vec3 point, glm::vec3 a, glm::vec3 b) {
  const float squared = glm::dot(b - a, b - a);
  const float t = squared > 0 ? std::clamp(glm::dot(point - a, b - a) / squared, 0.f, 1.f) : 0;
  return glm::distance(point, glm::mix(a, b, t));
}

float distanceToTriangle(glm::vec3 point, const std::array<glm::vec3, 3>& corners) {
  const glm::vec3 normal = glm::cross(corners[1] - corners[0], corners[2] - corners[0]);
  bool overFace = glm::length(normal) > 0;
  float toEdge = std::numeric_limits<float>::max();
  for (size_t i = 0; i < 3; ++i) {
    const glm::vec3 a = corners[i];
    const glm::vec3 b = corners[(i + 1) % 3];
    overFace &= glm::dot(glm::cross(b - a, point - a), normal) > 0;
    toEdge = std::min(toEdge, distanceToSegment(point, a, b));
  }
  return overFace ? std::abs(glm::dot(point - corners[0], glm::normalize(normal))) : toEdge;
}

float distanceToBox(glm::vec3 point, const Box& box) {
  return glm::distance(point, glm::clamp(point, box.low, box.high));
}

}  // namespace

MeshDistance::MeshDistance(const Mesh& mesh) : boxes_(mesh.triangles.size()) {
  for (const glm::uvec3& corners : mesh.triangles) {
    triangles_.push_back({mesh.positions[corners.x], mesh.positions[corners.y], mesh.positions[corners.z]});
  }
  build(0, triangles_.size());
}

float MeshDistance::to(glm::vec3 point, float reach) const {
  float nearest = reach;
  search(0, triangles_.size(), point, nearest);
  return nearest;
}

void MeshDistance::build(size_t first, size_t end) {
  if (first == end) return;
  const size_t middle = std::midpoint(first, end);
  const std::span<Triangle> range = std::span(triangles_).subspan(first, end - first);
  for (const Triangle& triangle : range) boxes_[middle].add(boundsOf(triangle));
  const glm::vec3 size = boxes_[middle].size();
  const int axis = size.x > std::max(size.y, size.z) ? 0 : size.y > size.z ? 1 : 2;
  std::ranges::nth_element(range, range.begin() + static_cast<std::ptrdiff_t>(middle - first), {},
                           [&](const Triangle& triangle) { return triangle[0][axis]; });
  build(first, middle);
  build(middle + 1, end);
}

void MeshDistance::search(size_t first, size_t end, glm::vec3 point, float& nearest) const {
  const size_t middle = std::midpoint(first, end);
  if (first == end || distanceToBox(point, boxes_[middle]) >= nearest) return;
  nearest = std::min(nearest, distanceToTriangle(point, triangles_[middle]));
  // The nearer half goes first, so that the other can mostly be passed over.
  const bool lowFirst = middle + 1 < end && distanceToBox(point, boxes_[std::midpoint(first, middle)]) <
                                                distanceToBox(point, boxes_[std::midpoint(middle + 1, end)]);
  if (lowFirst) search(first, middle, point, nearest);
  search(middle + 1, end, point, nearest);
  if (!lowFirst) search(first, middle, point, nearest);
}

}  // namespace ringlet
