#pragma once

#include <glm/vec4.hpp>

#include "groom/shape.hpp"
#include "ringlet/curve/spline.hpp"

namespace ringlet {

// Where a shape's guides are now.
struct Pose {
  std::vector<glm::vec3> guides;  // in place of the points of Shape::guides
  float drift = 0;                // the farthest that one is from its place at rest
};

std::shared_ptr<const Pose> poseOf(const Shape& shape, std::vector<glm::vec3> guides);

// The guides as splines of one type. This is all that the host uploads when hair swings.
struct FittedGuides {
  // One for each point of Shape::guides; a segment runs between two. For stored strands, the same at rest follow.
  std::vector<curve::Knot<float>> knots;
  std::vector<glm::vec4> frames;  // one quaternion (xyzw) for each layer of each patch; +Z runs along the hair
};

// With no pose, the guides are at rest.
FittedGuides fitGuides(const Shape& shape, const Pose* pose, const curve::Type& curve);

}  // namespace ringlet
