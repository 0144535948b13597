#include "render/draw_list.hpp"

#include <fmt/core.h>

#include <cmath>
#include <glm/matrix.hpp>

#include "ringlet/error.hpp"
#include "scene/nodes.hpp"

namespace ringlet {
namespace {

// Widths, styles and bounds are scaled by one number, so a groom cannot be stretched or sheared.
bool scalesEvenly(const glm::mat4& matrix) {
  constexpr float kSlack = 0.02f;  // far more than a long chain of rounded matrices adds up to
  const glm::mat3 rotation = glm::mat3(matrix) / scaleOf(matrix);
  const glm::mat3 error = glm::transpose(rotation) * rotation - glm::mat3(1);
  return glm::length(error[0]) + glm::length(error[1]) + glm::length(error[2]) < kSlack;
}

void checkGroom(const Scene& scene, const Placed<Groom>& groom) {
  checkPlacement(scene, groom.node, groom.worldFromNode);
  if (!scalesEvenly(groom.worldFromNode)) {
    refuseNode(scene, groom.node, "a groom's transform must scale all three axes alike");
  }
  const bool hasWidths = groom.rootWidth >= 0 && groom.tipWidth >= 0 && std::isfinite(groom.rootWidth + groom.tipWidth);
  if (!hasWidths) refuseNode(scene, groom.node, "its widths must be finite, and no less than 0");
}

Light inWorld(const Scene& scene, const Placed<Light>& placed) {
  Light light = static_cast<const Light&>(placed);
  light.direction =
      light.type == Light::Type::Point ? Light{}.direction : glm::mat3(placed.worldFromNode) * light.direction;
  light.position = light.type == Light::Type::Sun ? Light{}.position
                                                  : glm::vec3(placed.worldFromNode * glm::vec4(light.position, 1));
  if (!std::isnormal(glm::length(light.direction))) refuseNode(scene, placed.node, "its light has no direction");
  if (!std::isfinite(glm::length(light.position) + light.angle + light.softness)) {
    refuseNode(scene, placed.node, "its light's position, angle and softness must be finite");
  }
  return light;
}

}  // namespace

DrawList drawListOf(const Scene& scene) {
  DrawList list{placed<Groom>(scene), placed<Solid>(scene), {}, scene.ambient, scene.environment, boundsOf(scene)};
  for (const Placed<Groom>& groom : list.grooms) checkGroom(scene, groom);
  for (const Placed<Solid>& solid : list.solids) checkPlacement(scene, solid.node, solid.worldFromNode);
  for (const Placed<Light>& light : placed<Light>(scene)) {
    if (list.lights.size() == kMaxLights) {
      refuseNode(scene, light.node, fmt::format("at most {} lights can be drawn", kMaxLights));
    }
    list.lights.push_back(inWorld(scene, light));
  }
  const Environment& environment = scene.environment;
  if (environment.sky &&
      !(scalesEvenly(environment.worldFromSky) && environment.strength >= 0 && std::isfinite(environment.strength))) {
    throw UsageError("the environment needs a rotation for its matrix, and a finite strength of 0 or more");
  }
  return list;
}

}  // namespace ringlet
