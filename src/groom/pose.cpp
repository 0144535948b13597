#include "groom/pose.hpp"

#include <glm/gtc/quaternion.hpp>

#include "groom/spine.hpp"

namespace ringlet {
namespace {

void appendKnots(const Strands& guides, std::span<const glm::vec3> points, const curve::Type& curve,
                 FittedGuides& fitted) {
  for (size_t guide = 0; guide < guides.size(); ++guide) {
    curve::fit<float>(curve, points.subspan(guides.starts[guide], guides[guide].size()), false, fitted.knots);
  }
}

glm::quat frameOf(glm::vec3 normal, glm::vec3 tangent) {
  return glm::quat_cast(glm::mat3(glm::cross(normal, tangent), normal, tangent));
}

// Rotation-minimising frames, which neither twist nor flip where a strand's curvature does. Each is the last one turned
// the shortest way, so blending two goes the short way round too.
void appendFrames(std::span<const glm::vec3> spine, const RootFrame& root, FittedGuides& fitted) {
  constexpr float kReversed = 1e-2f;  // any closer to a half turn, and rounding decides which way is shortest
  glm::vec3 previous = root.tangent;
  glm::quat frame = frameOf(root.normal, root.tangent);
  for (const glm::vec3& tangent : tangentsOf(spine)) {
    if (const float closeness = 1 + glm::dot(previous, tangent); closeness > kReversed) {
      frame = glm::normalize(glm::quat(closeness, glm::cross(previous, tangent))) * frame;
    } else {
      const glm::quat next = frameOf(transport(frame * glm::vec3(0, 1, 0), previous, tangent), tangent);
      frame = glm::dot(next, frame) < 0 ? -next : next;
    }
    previous = tangent;
    fitted.frames.emplace_back(frame.x, frame.y, frame.z, frame.w);
  }
}

}  // namespace

std::shared_ptr<const Pose> poseOf(const Shape& shape, std::vector<glm::vec3> guides) {
  float squaredDrift = 0;
  for (size_t i = 0; i < guides.size(); ++i) {
    const glm::vec3 offset = guides[i] - shape.guides.points[i];
    squaredDrift = std::max(squaredDrift, glm::dot(offset, offset));
  }
  return std::make_shared<Pose>(Pose{std::move(guides), std::sqrt(squaredDrift)});
}

FittedGuides fitGuides(const Shape& shape, const Pose* pose, const curve::Type& curve) {
  const std::span<const glm::vec3> points = pose ? pose->guides : shape.guides.points;
  FittedGuides fitted;
  fitted.knots.reserve(shape.grown() ? points.size() : 2 * points.size());
  appendKnots(shape.guides, points, curve, fitted);
  if (!shape.grown()) appendKnots(shape.guides, shape.guides.points, curve, fitted);

  fitted.frames.reserve(shape.along.size());
  for (size_t i = 0; i < shape.patches.size(); ++i) {
    appendFrames(spineOf(shape, shape.patches[i], points), shape.rootFrames[i], fitted);
  }
  return fitted;
}

}  // namespace ringlet
