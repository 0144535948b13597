#pragma once

#include <algorithm>
#include <array>

#include "geometry/mesh.hpp"
#include "motion/surfels.hpp"
#include "ringlet/box.hpp"

namespace ringlet {

inline float longestSideOf(const Box& box) { return std::max({box.size().x, box.size().y, box.size().z}); }

// A solid that hair cannot enter, as a grid of signed distances. The mesh may be open, overlap itself or face either
// way: a point is inside if the mesh hides it from at least five of the six directions along the axes.
class Collider {
 public:
  static constexpr float kFar = std::numeric_limits<float>::max();

  Collider() = default;                           // nothing to hit
  Collider(const Mesh& mesh, const Box& region);  // only what lies in the region is measured

  // Measures anew, from surfels no more than a cell apart. It is less exact, and quick enough for every frame.
  void measure(std::span<const Surfel> surfels, const Box& region, float cellSize);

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

  void layOut(const Box& box, float cellSize);
  void measureNear(const Mesh& mesh);
  void measureNear(std::span<const Surfel> surfels);
  void spreadWithSigns();
  void spread();
  void countCover(const Mesh& mesh, int axis, std::vector<uint8_t>& cover) const;

  glm::vec3 origin_{0.f};
  glm::ivec3 nodes_{0};
  float cellSize_ = 0, cellsPerUnit_ = 0;
  std::vector<float> distances_;

  // What measure() works in, kept so that it need not allocate.
  std::vector<float> toSurfel_;  // squared, in cells, from each node to the nearest surfel; kFar if none is near
  std::vector<uint8_t> cover_;
};

}  // namespace ringlet
