#include "viewer/camera/orbit.hpp"

#include <algorithm>
#include <cmath>
#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>
#include <numbers>

namespace ringlet::viewer {
namespace {

constexpr float kPi = std::numbers::pi_v<float>;
constexpr float kTurnPerHeight = kPi;
constexpr float kSteepest = 0.495f * kPi;  // at the pole itself, the camera would forget which way it faces
constexpr float kZoomPerNotch = 0.88f;
constexpr float kNearest = 1e-3f, kFarthest = 1e2f;  // in scene sizes: a few strands fill the frame; a dot

// The level direction to the camera's right. Any will do for a camera that looks along the up axis.
glm::vec3 rightOf(glm::vec3 back, glm::vec3 up) {
  const glm::vec3 right = glm::cross(up, back);
  if (glm::length(right) > 1e-4f) return glm::normalize(right);
  return glm::normalize(glm::cross(up, std::abs(up.z) < 0.9f ? glm::vec3(0, 0, 1) : glm::vec3(0, -1, 0)));
}

}  // namespace

LookAt orbited(LookAt camera, glm::vec2 drag) {
  const float distance = glm::distance(camera.eye, camera.target);
  const glm::vec3 up = glm::normalize(camera.up);
  const glm::vec3 back = (camera.eye - camera.target) / distance;
  const glm::vec3 right = rightOf(back, up);
  const glm::vec3 levelBack = glm::cross(right, up);

  const float turn = -kTurnPerHeight * drag.x;
  const float oldElevation = std::atan2(glm::dot(back, up), glm::dot(back, levelBack));
  const float elevation = std::clamp(oldElevation + kTurnPerHeight * drag.y, -kSteepest, kSteepest);
  const glm::vec3 level = std::cos(turn) * levelBack + std::sin(turn) * right;
  camera.eye = camera.target + distance * (std::cos(elevation) * level + std::sin(elevation) * up);
  return camera;
}

LookAt panned(LookAt camera, glm::vec2 drag) {
  const glm::vec3 back = glm::normalize(camera.eye - camera.target);
  const glm::vec3 right = rightOf(back, glm::normalize(camera.up));
  const float height = 2 * glm::distance(camera.eye, camera.target) * std::tan(glm::radians(camera.fov) / 2);
  const glm::vec3 shift = height * (drag.y * glm::cross(back, right) - drag.x * right);
  camera.eye += shift;
  camera.target += shift;
  return camera;
}

LookAt zoomed(LookAt camera, float notches, float sceneSize) {
  const float distance = glm::distance(camera.eye, camera.target);
  // A camera that was placed beyond a limit may stay there.
  const float nearest = std::min(distance, kNearest * sceneSize);
  const float farthest = std::max(distance, kFarthest * sceneSize);
  const float wanted = std::clamp(distance * std::pow(kZoomPerNotch, notches), nearest, farthest);
  camera.eye = camera.target + (camera.eye - camera.target) * (wanted / distance);
  return camera;
}

}  // namespace ringlet::viewer
