#pragma once

#include <glm/gtc/matrix_transform.hpp>

#include "render/outputs.hpp"

namespace ringlet::test {

struct NamedView {
  const char* name;
  View view;
  bool reversed;
};

// Where all of them stand. They look down -Z, and see about 0.4 units from top to bottom at the origin.
constexpr glm::vec3 kEye(0.02f, -0.01f, 1);
constexpr float kNearPlane = 0.5f;

// A view for each kind of camera that an engine might have. The first is the ordinary one.
inline std::vector<NamedView> everyKindOfCamera(Pipeline pipeline, float far = 3) {
  constexpr float kNear = kNearPlane, kFov = 0.4f, kAspect = 1.5f;
  constexpr auto kZeroToOne = ClipDepth::ZeroToOne;
  const glm::vec3 target(kEye.x, kEye.y, 0), up(0, 1, 0);
  const glm::mat4 right = glm::lookAtRH(kEye, target, up), left = glm::lookAtLH(kEye, target, up);
  const auto scaled = [](glm::vec3 by) { return glm::scale(glm::mat4(1), by); };
  const glm::mat4 ordinary = glm::perspectiveRH_NO(kFov, kAspect, kNear, far);
  const glm::mat4 jitter = glm::translate(glm::mat4(1), {0.008f, -0.014f, 0});
  const auto named = [&](const char* name, const Camera& camera, bool reversed = false) {
    View view = frontView(96, 1, pipeline);
    view.size.x = 144;
    view.camera = camera;
    return NamedView{name, view, reversed};
  };
  return {
      named("ordinary", {right, ordinary}),
      named("reversed", {right, glm::perspectiveRH_ZO(kFov, kAspect, far, kNear), kZeroToOne}, true),
      named("left-handed, flipped Y",
            {left, scaled({1, -1, 1}) * glm::perspectiveLH_ZO(kFov, kAspect, kNear, far), kZeroToOne}),
      named("jittered, flipped Y", {right, jitter * scaled({1, -1, 1}) * ordinary}),
      named("off-centre, tall pixels", {right, glm::frustumRH_NO(-0.08f, 0.12f, -0.13f, 0.09f, kNear, far)}),
      named("scaled view",
            {scaled(glm::vec3(100)) * right, glm::perspectiveRH_NO(kFov, kAspect, 100 * kNear, 100 * far)}),
      named("orthographic", {right, glm::orthoRH_NO(-0.25f, 0.35f, -0.22f, 0.18f, kNear, far)}),
      named("orthographic, reversed", {right, glm::orthoRH_ZO(-0.3f, 0.3f, -0.3f, 0.3f, far, kNear), kZeroToOne}, true),
      named("orthographic, left-handed", {left, glm::orthoLH_ZO(-0.3f, 0.3f, -0.2f, 0.2f, kNear, far), kZeroToOne}),
      named("orthographic, left-handed, eye between the planes",
            {glm::translate(glm::mat4(1), {0, 0, -1}) * left,
             glm::orthoLH_NO(-0.3f, 0.3f, -0.2f, 0.2f, kNear - 1, far - 1), ClipDepth::NegativeOneToOne, false}),
  };
}

// The same, and two whose far plane is at infinity.
inline std::vector<NamedView> withInfiniteCameras(Pipeline pipeline) {
  std::vector<NamedView> views = everyKindOfCamera(pipeline);
  NamedView plain = views[0], reversed = views[1];
  plain.name = "infinite";
  plain.view.camera.clipFromView = glm::infinitePerspective(0.4f, 1.5f, kNearPlane);
  reversed.name = "infinite, reversed";
  reversed.view.camera.clipFromView[2].z = 0;
  reversed.view.camera.clipFromView[3].z = kNearPlane;
  views.insert(views.end(), {plain, reversed});
  return views;
}

}  // namespace ringlet::test
