#pragma once

#include <span>

#include "render/frame.hpp"

namespace ringlet {

// The space in which one light shadows one shadow group: Z runs along its rays. For a lamp that takes a perspective,
// aimed at the group's middle, where it keeps lengths as they are.
class LightSpace {
 public:
  LightSpace(const Frame& frame, uint32_t light, glm::vec3 middleInView);

  glm::mat4 lightFromView() const;

  // A lamp shadows only what lies well in front of it, and within about 60 degrees of its aim.
  Box boundsOf(std::span<const Box> boxes, const glm::mat4& viewFromBoxes, float margin = 0) const;

 private:
  glm::mat4 aimedFromView_;  // before the perspective
  float distance_ = 0;       // from a lamp to the middle; 0 for a sun
};

}  // namespace ringlet
