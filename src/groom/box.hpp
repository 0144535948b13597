#pragma once

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/mat4x4.hpp>
#include <glm/vec3.hpp>
#include <limits>
#include <span>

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
  Box result;
  for (int i = 0; i < 8 && !box.empty(); ++i) result.add(glm::vec3(matrix * glm::vec4(box.corner(i), 1)));
  return result;
}

}  // namespace ringlet
