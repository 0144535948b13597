#pragma once

#include <array>

#include "geometry/mesh.hpp"
#include "ringlet/box.hpp"

namespace ringlet {

// A solid that hair cannot enter, as a grid of signed distances. The mesh may be open, overlap itself or face either
// way: a point is inside if the mesh hides it from at least five of the six directions along the axes.
class Collider {
 public:
  static constexpr float kFar = std::numeric_limits<float>::max();

  Collider() = default;                           // nothing to hit
  Collider(const Mesh& mesh, const Box& region);  // only what lies in the region is measured

  float cellSize() const { return cellSize_; }

  // Negative inside. Close to the true distance within a cell of the surface; further off it may be more, or kFar.
  float distance(glm::vec3 point) const;

  // The unit direction in which the distance grows, or zero if there is none.
  glm::vec3 outward(glm::vec3 point) const;

 private:
  size_t indexOf(glm::ivec3 node) const { return (node.z * nodes_.y + node.y) * nodes_.x + node.x; }
  glm::vec3 gridPoint(glm::vec3 point) const { return (point - origin_) * cellsPerUnit_; }
  bool holds(glm::vec3 at) const;
  std::array<float, 8> cornersOf(glm::ivec3 cell) const;

  void measureNear(const Mesh& mesh);
  void spread();
  void countCover(const Mesh& mesh, int axis, std::vector<uint8_t>& cover) const;

  glm::vec3 origin_{0.f};
  glm::ivec3 nodes_{0};
  float cellSize_ = 0, cellsPerUnit_ = 0;
  std::vector<float> distances_;
};

}  // namespace ringlet
