#pragma once

#include <algorithm>
#include <cmath>
#include <glm/vec3.hpp>

#include "ringlet/points.hpp"

namespace ringlet::test {

// Twists space about Y and then bends Y into an arc, each by so many radians over the height of a head of 0.2.
inline glm::vec3 bentAndTwisted(glm::vec3 p, float bend, float twist) {
  const float turn = twist * p.y / 0.2f;
  p = {p.x * std::cos(turn) + p.z * std::sin(turn), p.y, p.z * std::cos(turn) - p.x * std::sin(turn)};
  if (bend == 0) return p;
  const float radius = 0.2f / bend, angle = p.y / radius;
  return {radius - (radius - p.x) * std::cos(angle), (radius - p.x) * std::sin(angle), p.z};
}

// Sets the points to where `move` takes those at rest.
template <class Move>
void movePoints(Points& points, const std::vector<glm::vec3>& rest, Move move) {
  if (points.empty()) points = Points(rest);
  std::ranges::transform(rest, points.edit().begin(), move);
}

}  // namespace ringlet::test
