#pragma once

#include "app/settings/settings.hpp"
#include "ringlet/scene.hpp"

// Where the camera stands.
namespace ringlet {

struct Framing {
  Axis up = Axis::Y;
  float fov = LookAt{}.fov;
  float azimuth = 30, elevation = 12;  // in degrees, from the front
  float zoom = 1;
  float aspect = 1;  // width over height
  std::optional<glm::vec3> eye, target;
  std::vector<glm::vec3> face;   // points to show besides the hair
  std::vector<glm::vec3> sweep;  // if there are any, the points to show in place of both
};

// Points of the hair before styling, so that the camera holds still while a style is adjusted. A box would frame it
// loosely.
std::vector<glm::vec3> outlineOfHair(const Scene& scene, size_t mostPoints);

// Keeps the eye and the target where they are given, and otherwise places them so that the hair fills the picture.
// Throws UsageError if they are the same point.
LookAt frame(const Scene& scene, const Framing& framing);

// Columns: right, up, and back towards the viewer.
glm::mat3 worldFromCamera(glm::vec3 back, glm::vec3 up);

}  // namespace ringlet
