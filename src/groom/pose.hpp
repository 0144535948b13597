#pragma once

#include <glm/vec4.hpp>

#include "groom/shape.hpp"
#include "ringlet/curve/spline.hpp"

namespace ringlet {

// Where a shape's guides are now, fitted with one curve type. This is all that the host uploads when hair moves.
struct Pose {
  curve::Type curve;
  // One for each point of Shape::guides; a segment runs between two. For stored strands, the same at rest follow.
  std::vector<curve::Knot<float>> knots;
  std::vector<glm::vec4> frames;  // one quaternion (xyzw) for each layer of each patch; +Z runs along the hair
  float drift = 0;                // the farthest that a guide's point is from its place at rest
};

// `points` stands in for shape.guides.points.
std::shared_ptr<const Pose> poseOf(const Shape& shape, std::span<const glm::vec3> points, const curve::Type& curve);

inline std::shared_ptr<const Pose> restPose(const Shape& shape, const curve::Type& curve) {
  return poseOf(shape, shape.guides.points, curve);
}

}  // namespace ringlet
