#include "groom/pose.hpp"

#include <glm/gtc/quaternion.hpp>

#include "groom/spine.hpp"

namespace ringlet {
namespace {

void fitGuides(const Strands& guides, std::span<const glm::vec3> points, Pose& pose) {
  for (size_t guide = 0; guide < guides.size(); ++guide) {
    curve::fit<float>(pose.curve, points.subspan(guides.starts[guide], guides[guide].size()), false, pose.knots);
  }
}

// Rotation-minimising frames, which neither twist nor flip where a strand's curvature does.
void appendFrames(std::span<const glm::vec3> spine, glm::vec3 restTangent, glm::vec3 normal, Pose& pose) {
  glm::vec3 previous = restTangent;
  glm::vec4 last(0);
  for (const glm::vec3& tangent : tangentsOf(spine)) {
    normal = transport(normal, previous, tangent);
    previous = tangent;
    const glm::quat q = glm::quat_cast(glm::mat3(glm::cross(normal, tangent), normal, tangent));
    const glm::vec4 frame(q.x, q.y, q.z, q.w);
    last = glm::dot(frame, last) < 0 ? -frame : frame;  // so that blending two goes the short way round
    pose.frames.push_back(last);
  }
}

}  // namespace

std::shared_ptr<const Pose> poseOf(const Shape& shape, std::span<const glm::vec3> points, const curve::Type& curve) {
  auto pose = std::make_shared<Pose>();
  pose->curve = curve;
  pose->knots.reserve(shape.grown() ? points.size() : 2 * points.size());
  fitGuides(shape.guides, points, *pose);
  if (!shape.grown()) fitGuides(shape.guides, shape.guides.points, *pose);

  pose->frames.reserve(shape.along.size());
  for (size_t i = 0; i < shape.patches.size(); ++i) {
    const RootFrame& root = shape.rootFrames[i];
    appendFrames(spineOf(shape, shape.patches[i], points), root.tangent, root.normal, *pose);
  }
  for (size_t i = 0; i < points.size(); ++i) {
    pose->drift = std::max(pose->drift, glm::distance(points[i], shape.guides.points[i]));
  }
  return pose;
}

}  // namespace ringlet
