#include "viewer/camera/glide.hpp"

#include <algorithm>
#include <cmath>
#include <glm/gtc/constants.hpp>
#include <glm/mat3x3.hpp>
#include <utility>

namespace ringlet::viewer {
namespace {

constexpr double kGlideLasts = 0.5;

// Columns: two level directions, then up, which is along an axis.
glm::mat3 levelAxes(glm::vec3 up) {
  const glm::vec3 level(up.z, up.x, up.y);
  return {level, glm::cross(up, level), up};
}

glm::vec3 orbitOf(const LookAt& camera) {
  const glm::vec3 offset = (camera.eye - camera.target) * levelAxes(camera.up);
  return {std::atan2(offset.y, offset.x), std::atan2(offset.z, std::hypot(offset.x, offset.y)),
          std::log(glm::length(offset))};
}

glm::vec3 offsetOf(glm::vec3 orbit, glm::vec3 up) {
  const float elevation = std::clamp(orbit.y, -1.57f, 1.57f);  // an overshoot past the pole would flip the picture
  const glm::vec2 level = std::cos(elevation) * glm::vec2(std::cos(orbit.x), std::sin(orbit.x));
  return std::exp(orbit.z) * (levelAxes(up) * glm::vec3(level, std::sin(elevation)));
}

}  // namespace

void Glide::frameHair(const Document& document, double now, std::optional<glm::vec2> angles) {
  Settings goal = flight_ ? withCameraOf(document.settings, flight_->goal) : document.settings;
  goal.eye = goal.target = std::nullopt;
  findSetting("camera.zoom").reset(goal);
  if (angles) {
    setNumbers(findSetting("camera.azimuth"), goal, glm::dvec3(angles->x));
    setNumbers(findSetting("camera.elevation"), goal, glm::dvec3(angles->y));
  }
  const LookAt from = document.shown.lookAt, to = lookAtFor(document, goal);
  if (!flight_) flight_ = {curve::Stream<3, float>(from.target), curve::Stream<3, float>(orbitOf(from)), now};

  glm::vec3 orbit = orbitOf(to);
  const float azimuth = flight_->orbit.now().position.x;
  orbit.x = azimuth + std::remainder(orbit.x - azimuth, glm::two_pi<float>());  // the short way round
  flight_->orbit.redirect(orbit, kGlideLasts, curve::Arrival::atRest);
  flight_->target.redirect(to.target, kGlideLasts, curve::Arrival::atRest);
  flight_->left = document.settings;
  flight_->goal = goal;
}

void Glide::update(Document& document, double now) {
  if (flight_ && withCameraOf(document.settings, flight_->left) != document.settings) flight_.reset();
  if (!flight_) return;
  const double elapsed = now - std::exchange(flight_->time, now);
  flight_->target.advance(elapsed);
  flight_->orbit.advance(elapsed);
  if (flight_->orbit.pending() == 0) {
    edit(document, withCameraOf(document.settings, flight_->goal));
    return flight_.reset();
  }
  LookAt camera = document.shown.lookAt;
  camera.target = flight_->target.now().position;
  camera.eye = camera.target + offsetOf(flight_->orbit.now().position, camera.up);
  moveCamera(document, camera);
  flight_->left = document.settings;
}

}  // namespace ringlet::viewer
