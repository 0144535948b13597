#include "render/frame.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <glm/gtc/color_space.hpp>
#include <glm/gtc/matrix_transform.hpp>

namespace ringlet {
namespace {

glm::mat4 viewFromWorldOf(const Camera& camera) { return glm::scale(glm::mat4(1), {1, 1, -1}) * camera.viewFromWorld; }

// The nth number from 0 to 1 of a sequence that starts at 0, and whose every prefix is well spread.
float spread(uint32_t n, double step) { return static_cast<float>(std::fmod(n * step, 1) * 0.999999); }

void setDepthRange(const DrawList& list, Frame& frame) {
  const Box& bounds = list.bounds;
  const float toTarget = -500 * frame.view.camera.clipFromView[3][2];
  const Box seen = transformed(bounds.grown(0.1f * bounds.diagonal()), frame.viewFromWorld);
  const float farDepth = 1.01f * std::max(seen.high.z, 1e-3f * toTarget);
  const float closest = std::min(toTarget / 100, farDepth / 1000);
  const float nearDepth = std::clamp(seen.low.z, closest, 0.99f * farDepth);

  shader::PackedFrame& packed = frame.packed;
  packed.nearDepth = nearDepth;
  packed.depthOrigin = std::bit_cast<uint32_t>(1 / nearDepth);
  packed.depthScale = shader::FARTHEST / static_cast<float>(packed.depthOrigin - std::bit_cast<uint32_t>(1 / farDepth));

  const glm::vec2 scale = packed.focalLength / packed.centre;
  packed.clipFromView = glm::mat4(0);
  packed.clipFromView[0][0] = scale.x;
  packed.clipFromView[1][1] = scale.y;
  packed.clipFromView[2] = {frame.jitter / packed.centre, (farDepth + nearDepth) / (farDepth - nearDepth), 1};
  packed.clipFromView[3][2] = -2 * farDepth * nearDepth / (farDepth - nearDepth);
}

// Columns: two directions across the light, and the one in which it shines. They follow the world, not the camera.
glm::mat3 axesOf(glm::vec3 toLight) {
  const glm::vec3 side =
      glm::normalize(glm::cross(std::abs(toLight.y) < 0.9f ? glm::vec3(0, 1, 0) : glm::vec3(1, 0, 0), toLight));
  return {side, glm::cross(toLight, side), -toLight};
}

// The sky is sampled along the lights' directions, so dark lights make up three if there is one.
std::vector<Light> lightsOf(const DrawList& list) {
  std::vector<Light> lights = list.lights;
  if (lights.empty()) lights.push_back({.colour = glm::vec3(0)});
  const glm::mat3 axes = axesOf(glm::normalize(lights.front().direction));
  while (list.ambient != glm::vec3(0) && lights.size() < kMaxLights)
    lights.push_back({axes[lights.size() - 1], glm::vec3(0)});
  return lights;
}

// Each refinement takes another point of each sun's disc, which softens its shadows.
void setLights(const DrawList& list, Frame& frame, uint32_t refinement) {
  constexpr float kSunRadius = glm::radians(3.f);
  const float radius = kSunRadius * std::sqrt(spread(refinement, 0.7071067811865476));
  const float angle = glm::two_pi<float>() * spread(refinement, 0.3819660112501051);
  const glm::mat3 viewFromWorld(frame.viewFromWorld);
  shader::PackedFrame& packed = frame.packed;
  for (const Light& light : lightsOf(list)) {
    const glm::vec3 inDisc(radius * std::cos(angle), radius * std::sin(angle), -1);
    const glm::vec3 toLight = glm::normalize(axesOf(glm::normalize(light.direction)) * inDisc);
    packed.lightDirection[packed.lights] = {viewFromWorld * toLight, 0};
    packed.lightColour[packed.lights] = {light.colour, 0};
    packed.lightFromView[packed.lights] = glm::transpose(viewFromWorld * axesOf(toLight));
    ++packed.lights;
  }
}

float leniencyOf(const DrawList& list, const Frame& frame) {
  constexpr float kLargeScene = 1200;  // pixels across
  float squares = 0;
  for (const Placed<Groom>& groom : list.grooms) {
    const Box seen = transformed(groom.shape->bounds, frame.viewFromWorld * groom.worldFromNode);
    const float pixels = seen.diagonal() * frame.packed.focalLength / std::max(seen.centre().z, frame.packed.nearDepth);
    squares += pixels * pixels;
  }
  return std::clamp(std::sqrt(squares) / kLargeScene, 0.1f, 1.f);
}

}  // namespace

glm::vec3 linearFromSrgb(glm::vec3 srgb) { return glm::convertSRGBToLinear(srgb); }

Frame makeFrame(const DrawList& list, const View& view, uint32_t refinement) {
  Frame frame{view, viewFromWorldOf(view.camera), refinement, {}, {}};
  shader::PackedFrame& packed = frame.packed;
  packed.window = {0, 0, view.size};
  packed.centre = glm::vec2(view.size) / 2.f;
  packed.focalLength = packed.centre.y * view.camera.clipFromView[1][1];
  const glm::vec2 jitter(spread(refinement, 0.7548776662466927), spread(refinement, 0.5698402909980532));
  frame.jitter = jitter - glm::round(jitter);
  setDepthRange(list, frame);
  packed.shuffle = spread(refinement, 0.6180339887498949);
  packed.rowChoice = 0.25f + 0.5f * glm::fract(0.5f + spread(refinement, 0.4142135623730951));

  frame.leniency = leniencyOf(list, frame);
  setLights(list, frame, refinement);
  packed.ambient = {list.ambient, 0};
  packed.background = {linearFromSrgb(glm::vec3(view.background)), view.background.a};
  packed.exposure = std::exp2(view.exposure);
  packed.filmic = view.tonemap == Tonemap::Filmic;
  return frame;
}

void fitWindow(Frame& frame, std::span<const Box> boxes) {
  const shader::PackedFrame& packed = frame.packed;
  Box pixels;
  for (const Box& box : boxes) {
    if (box.low.z <= packed.nearDepth) {
      // What lies between boxes on the two sides of the near plane could be anywhere.
      pixels = {glm::vec3(0), glm::vec3(frame.view.size, 0)};
      break;
    }
    for (const int i : {0, 3, 4, 7}) {
      const glm::vec3 corner = box.corner(i);
      pixels.add({packed.centre + glm::vec2(corner) * packed.focalLength / corner.z, 0});
    }
  }
  constexpr float kFilterReach = 2;
  const glm::vec2 size = frame.view.size;
  const glm::ivec2 low = glm::clamp(glm::vec2(pixels.low) - kFilterReach, glm::vec2(0), size - 1.f);
  const glm::ivec2 high = glm::clamp(glm::vec2(pixels.high) + kFilterReach + 1.f, glm::vec2(low + 1), size);
  frame.packed.window = {low / shader::TILE * shader::TILE, high};
  const glm::ivec2 padded = (frame.windowSize() + shader::TILE - 1) / shader::TILE * shader::TILE;
  frame.packed.columnHeight = padded.y;
  frame.packed.planeSize = padded.x * padded.y;
  const glm::vec4 reached = glm::vec4(packed.window) + kFilterReach * glm::vec4(-1, -1, 1, 1);
  frame.packed.windowSlopes = (reached - glm::vec4(packed.centre, packed.centre)) / packed.focalLength;
}

}  // namespace ringlet
