#pragma once

#include <cmath>
#include <glm/geometric.hpp>
#include <glm/vec3.hpp>

namespace ringlet {

// The vector's direction, or the fallback if it has none: it is not finite, or so short that its square underflows.
inline glm::vec3 unitOr(glm::vec3 v, glm::vec3 fallback) {
  const float length = glm::length(v);
  return length > 1e-18f && std::isfinite(length) ? v / length : fallback;
}

inline glm::vec3 unitOrZero(glm::vec3 v) { return unitOr(v, glm::vec3(0)); }

// What is left of a vector in the plane of a unit normal.
inline glm::vec3 tangentPart(glm::vec3 v, glm::vec3 normal) { return v - normal * glm::dot(v, normal); }

}  // namespace ringlet
