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

// Moeller and Trumbore 1997. Infinite for a miss.
float rayToTriangle(glm::vec3 origin, glm::vec3 direction, const std::array<glm::vec3, 3>& corners) {
  const glm::vec3 a = corners[1] - corners[0], b = corners[2] - corners[0], offset = origin - corners[0];
  const glm::vec3 p = glm::cross(direction, b), q = glm::cross(offset, a);
  const glm::vec3 hit = glm::vec3(glm::dot(offset, p), glm::dot(direction, q), glm::dot(b, q)) / glm::dot(a, p);
  return hit.x >= 0 && hit.y >= 0 && hit.x + hit.y <= 1 && hit.z > 0 ? hit.z : std::numeric_limits<float>::infinity();
}

bool rayMeetsBox(glm::vec3 origin, glm::vec3 direction, float reach, const Box& box) {
  const glm::vec3 a = (box.low - origin) / direction, b = (box.high - origin) / direction;
  const glm::vec3 in = glm::min(a, b), out = glm::max(a, b);
  return std::max({0.f, in.x, in.y, in.z}) <= std::min({reach, out.x, out.y, out.z});
}

}  // namespace

MeshDistance::MeshDistance(const Mesh& mesh) : boxes_(mesh.triangles.size()) {
  for (const glm::uvec3& corners : mesh.triangles) {
    triangles_.push_back({{mesh.positions[corners.x], mesh.positions[corners.y], mesh.positions[corners.z]},
                          static_cast<uint32_t>(triangles_.size())});
  }
  build(0, triangles_.size());
}

float MeshDistance::to(glm::vec3 point, float reach) const {
  Nearest nearest{reach};
  search(0, triangles_.size(), point, nearest);
  return nearest.distance;
}

uint32_t MeshDistance::nearestTriangle(glm::vec3 point) const {
  Nearest nearest{std::numeric_limits<float>::max()};
  search(0, triangles_.size(), point, nearest);
  return nearest.triangle;
}

float MeshDistance::along(glm::vec3 origin, glm::vec3 direction, float reach) const {
  cast(0, triangles_.size(), origin, direction, reach);
  return reach;
}

void MeshDistance::build(size_t first, size_t end) {
  if (first == end) return;
  const size_t middle = std::midpoint(first, end);
  const std::span<Triangle> range = std::span(triangles_).subspan(first, end - first);
  for (const Triangle& triangle : range) boxes_[middle].add(boundsOf(triangle.corners));
  const glm::vec3 size = boxes_[middle].size();
  const int axis = size.x > std::max(size.y, size.z) ? 0 : size.y > size.z ? 1 : 2;
  std::ranges::nth_element(range, range.begin() + static_cast<std::ptrdiff_t>(middle - first), {},
                           [&](const Triangle& triangle) { return triangle.corners[0][axis]; });
  build(first, middle);
  build(middle + 1, end);
}

void MeshDistance::search(size_t first, size_t end, glm::vec3 point, Nearest& nearest) const {
  const size_t middle = std::midpoint(first, end);
  if (first == end || distanceToBox(point, boxes_[middle]) >= nearest.distance) return;
  const float distance = distanceToTriangle(point, triangles_[middle].corners);
  if (distance < nearest.distance) nearest = {distance, triangles_[middle].number};
  // The nearer half goes first, so that the other can mostly be passed over.
  const bool lowFirst = middle + 1 < end && distanceToBox(point, boxes_[std::midpoint(first, middle)]) <
                                                distanceToBox(point, boxes_[std::midpoint(middle + 1, end)]);
  if (lowFirst) search(first, middle, point, nearest);
  search(middle + 1, end, point, nearest);
  if (!lowFirst) search(first, middle, point, nearest);
}

void MeshDistance::cast(size_t first, size_t end, glm::vec3 origin, glm::vec3 direction, float& nearest) const {
  const size_t middle = std::midpoint(first, end);
  if (first == end || !rayMeetsBox(origin, direction, nearest, boxes_[middle])) return;
  nearest = std::min(nearest, rayToTriangle(origin, direction, triangles_[middle].corners));
  cast(first, middle, origin, direction, nearest);
  cast(middle + 1, end, origin, direction, nearest);
}

}  // namespace ringlet
