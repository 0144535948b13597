#pragma once

// For the library's own sources; not part of its interface.

#include <cmath>
#include <glm/glm.hpp>
#include <stdexcept>
#include <string>
#include <vector>

namespace ringlet::curve::detail {

// State what must hold, not what must not: NaN then fails too.
inline void require(bool holds, const char* message) {
  if (!holds) throw std::invalid_argument(message);
}

// For one item of a list: "point 3 is not finite".
inline void require(bool holds, const char* item, size_t index, const char* complaint) {
  if (!holds) throw std::invalid_argument(std::string(item) + " " + std::to_string(index) + " " + complaint);
}

template <int D, class Real>
bool isFinite(const glm::vec<D, Real>& point) {
  for (int axis = 0; axis < D; ++axis) {
    if (!std::isfinite(point[axis])) return false;
  }
  return true;
}

template <int D, class Real>
void requireFinite(const std::vector<glm::vec<D, Real>>& points) {
  for (size_t i = 0; i < points.size(); ++i) require(isFinite(points[i]), "point", i, "is not finite");
}

}  // namespace ringlet::curve::detail
