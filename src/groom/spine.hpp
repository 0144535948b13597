#pragma once

#include "groom/shape.hpp"

namespace ringlet {

// The middle of a patch at each of its layers, given the points of the shape's guides.
std::vector<glm::vec3> spineOf(const Shape& shape, const Patch& patch, std::span<const glm::vec3> points);
inline glm::vec3 spinePointOf(const Shape& shape, const Patch& patch, std::span<const glm::vec3> points, size_t layer) {
  glm::vec3 middle(0);
  for (const uint32_t guide : patch.guides) middle += 0.25f * points[shape.guides.starts[guide] + layer];
  return middle;
}

// Unit tangents at the points of a spine. Repeated points take their neighbour's.
std::vector<glm::vec3> tangentsOf(std::span<const glm::vec3> spine);

// A unit normal to `to`: the normal to `from`, turned by no more than it takes.
glm::vec3 transport(glm::vec3 normal, glm::vec3 from, glm::vec3 to);

// Gives each patch of a shape, whose guides and bounds are known, its length, phase, lead and root frame; and
// the shape its outline. Throws Error if the bounds pass limits::kCoordinate.
void describeSpines(Shape& shape);

}  // namespace ringlet
