#include "app/build/lights.hpp"

#include <glm/gtc/color_space.hpp>
#include <glm/gtc/matrix_transform.hpp>

#include "app/build/framing.hpp"
#include "ringlet/error.hpp"

namespace ringlet {
namespace {

constexpr float kStudioAmbient = 0.25f;

std::vector<Light> studioLights(const LookAt& camera) {
  const glm::mat3 axes = worldFromCamera(glm::normalize(camera.eye - camera.target), camera.up);
  const Light key{axes * glm::vec3(-0.42f, 0.5f, 0.75f), 2.0f * glm::vec3(1, 0.96f, 0.9f)};
  const Light fill{axes * glm::vec3(0.85f, 0.0f, 0.5f), 0.55f * glm::vec3(0.88f, 0.94f, 1)};
  const Light rim{axes * glm::vec3(0.42f, 0.4f, -0.82f), 0.8f * glm::vec3(0.9f, 0.95f, 1)};
  return {key, fill, rim};
}

Light lightOf(const PlacedLight& given, const Scene& scene) {
  // Rounding must not dim a white light.
  const glm::vec3 colour = given.colour == glm::vec3(1) ? given.colour : glm::convertSRGBToLinear(given.colour);
  Light light{given.direction, given.strength * colour, given.type, given.position, given.angle, given.softness};
  if (given.type == Light::Type::Sun) return light;
  light.direction = given.position - given.target.value_or(hairBounds(scene).centre());
  if (light.direction == glm::vec3(0))
    throw UsageError("a light stands in the very middle of the hair, so it needs a target");
  light.colour *= glm::dot(light.direction, light.direction);
  return light;
}

// With Z up, a map lies as it does in Blender.
glm::mat3 worldFromSky(glm::vec3 up, float degrees) {
  const glm::vec3 side = up.x == 0 ? glm::vec3(1, 0, 0) : glm::vec3(0, -up.x, 0);
  return glm::mat3(glm::rotate(glm::mat4(1), glm::radians(degrees), up)) * glm::mat3(side, up, glm::cross(side, up));
}

}  // namespace

bool usesStudioLights(const Settings& settings) {
  return !settings.light && settings.lights.empty() && !settings.environment;
}

void addLights(Scene& scene, const LookAt& camera, const Settings& settings) {
  if (settings.light && glm::length(*settings.light) == 0) throw UsageError("the light's direction cannot be 0,0,0");
  std::vector<Light> lights = usesStudioLights(settings) ? studioLights(camera) : std::vector<Light>();
  for (const PlacedLight& given : settings.light ? std::vector{PlacedLight{*settings.light}} : settings.lights) {
    lights.push_back(lightOf(given, scene));
  }
  for (size_t i = 0; i < lights.size(); ++i) {
    lights[i].colour *= settings.lightStrength;
    scene.add({"light " + std::to_string(i), lights[i]});
  }
  scene.ambient = glm::vec3(settings.ambient.value_or(usesStudioLights(settings) ? kStudioAmbient : 0));
  scene.environment.worldFromSky = worldFromSky(camera.up, settings.environmentRotation);
  scene.environment.strength = settings.environmentStrength;
  scene.environment.visible = settings.showEnvironment;
}

void turnLights(Scene& scene, const glm::dmat3& turn, glm::dvec3 pivot) {
  for (const Placed<Light>& each : placed<Light>(scene)) {
    Light& light = scene.get<Light>(each.node);
    light.direction = turn * glm::dvec3(light.direction);
    if (light.type != Light::Type::Sun) light.position = pivot + turn * (glm::dvec3(light.position) - pivot);
  }
  scene.environment.worldFromSky = turn * glm::dmat3(scene.environment.worldFromSky);
}

}  // namespace ringlet
