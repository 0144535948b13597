#pragma once

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/mat4x4.hpp>
#include <glm/vec3.hpp>
#include <limits>
#include <span>
#include <vector>

namespace ringlet {

// An axis-aligned box, empty until something is added.
struct Box {
  glm::vec3 low{std::numeric_limits<float>::max()};
  glm::vec3 high{std::numeric_limits<float>::lowest()};

  bool empty() const { return low.x > high.x; }
  glm::vec3 centre() const { return 0.5f * (low + high); }
  glm::vec3 size() const { return empty() ? glm::vec3(0) : high - low; }
  float diagonal() const { return glm::length(size()); }
  glm::vec3 corner(int i) const { return {i & 1 ? high.x : low.x, i & 2 ? high.y : low.y, i & 4 ? high.z : low.z}; }
  Box grown(float margin) const { return empty() ? *this : Box{low - margin, high + margin}; }

  void add(glm::vec3 point) { add(Box{point, point}); }
  void add(const Box& other) {
    low = glm::min(low, other.low);
    high = glm::max(high, other.high);
  }
};

inline Box boundsOf(std::span<const glm::vec3> points) {
  Box box;
  for (const glm::vec3& point : points) box.add(point);
  return box;
}

inline Box transformed(const Box& box, const glm::mat4& matrix) {
  if (box.empty()) return box;
  const glm::vec3 centre = matrix * glm::vec4(box.centre(), 1);
  glm::vec3 reach(0);
  for (int axis = 0; axis < 3; ++axis) reach += glm::abs(glm::vec3(matrix[axis])) * (box.size()[axis] / 2);
  return {centre - reach, centre + reach};
}

// A few boxes that hold all the given points or boxes. Their hull is much tighter than one box, from any side.
template <class Part>
std::vector<Box> outlineOf(const std::vector<Part>& parts, const Box& bounds) {
  constexpr int kCells = 5;
  const glm::vec3 scale = (kCells - 0.01f) / glm::max(bounds.size(), 1e-30f);
  std::vector<Box> cells(size_t{kCells} * kCells * kCells);
  for (const Part& part : parts) {
    Box box;
    box.add(part);
    const glm::ivec3 cell = glm::clamp((box.centre() - bounds.low) * scale, 0.f, kCells - 1.f);
    cells[(cell.z * kCells + cell.y) * kCells + cell.x].add(box);
  }
  std::erase_if(cells, [](const Box& box) { return box.empty(); });
  return cells;
}

}  // namespace ringlet
