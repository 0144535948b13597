#include "render/frame.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <glm/gtc/color_space.hpp>
#include <glm/gtc/matrix_transform.hpp>

namespace ringlet {
namespace {

glm::mat4 viewFromWorldOf(const Camera& camera) {
  const glm::vec3 ahead = glm::normalize(camera.target - camera.eye);
  glm::vec3 right = glm::cross(ahead, glm::normalize(camera.up));
  if (glm::dot(right, right) < 1e-12f) {  // looking straight up or down
    right = glm::cross(ahead, std::abs(ahead.z) < 0.7f ? glm::vec3(0, 0, -1) : glm::vec3(0, 1, 0));
  }
  right = glm::normalize(right);
  const glm::mat3 rotation = glm::transpose(glm::mat3(right, glm::cross(right, ahead), ahead));
  return glm::translate(glm::mat4(rotation), -camera.eye);
}

// The nth number from 0 to 1 of a sequence that starts at 0, and whose every prefix is well spread.
float spread(uint32_t n, double step) { return static_cast<float>(std::fmod(n * step, 1) * 0.999999); }

void setDepthRange(const Scene& scene, Frame& frame, glm::vec2 jitter) {
  const Box bounds = boundsOf(scene);
  const float toTarget = glm::distance(frame.view.camera.eye, frame.view.camera.target);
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
  packed.clipFromView[2] = {jitter / packed.centre, (farDepth + nearDepth) / (farDepth - nearDepth), 1};
  packed.clipFromView[3][2] = -2 * farDepth * nearDepth / (farDepth - nearDepth);
}

}  // namespace

glm::vec3 linearFromSrgb(glm::vec3 srgb) { return glm::convertSRGBToLinear(srgb); }

Frame makeFrame(const Scene& scene, const View& view, uint32_t refinement) {
  Frame frame{view, viewFromWorldOf(view.camera), {}};
  shader::PackedFrame& packed = frame.packed;
  packed.window = {0, 0, view.size};
  packed.centre = glm::vec2(view.size) / 2.f;
  packed.focalLength = packed.centre.y / std::tan(glm::radians(view.camera.fov) / 2);
  const glm::vec2 jitter(spread(refinement, 0.7548776662466927), spread(refinement, 0.5698402909980532));
  setDepthRange(scene, frame, jitter - glm::round(jitter));
  packed.shuffle = spread(refinement, 0.6180339887498949);
  packed.rowChoice = glm::fract(0.5f + spread(refinement, 0.4142135623730951));

  packed.lights = std::min(scene.lights.size(), kMaxLights);
  for (uint32_t i = 0; i < packed.lights; ++i) {
    packed.lightDirection[i] = frame.viewFromWorld * glm::vec4(glm::normalize(scene.lights[i].direction), 0);
    packed.lightColour[i] = {scene.lights[i].colour, 0};
  }
  packed.ambient = {scene.ambient, 0};
  packed.background = {linearFromSrgb(glm::vec3(view.background)), view.background.a};
  packed.exposure = std::exp2(view.exposure);
  packed.filmic = view.tonemap == Tonemap::Filmic;
  return frame;
}

void fitWindow(Frame& frame, std::span<const Box> boxes) {
  const shader::PackedFrame& packed = frame.packed;
  Box pixels;
  for (const Box& box : boxes) {
    for (int i = 0; i < 8 && box.high.z > packed.nearDepth; ++i) {
      const glm::vec3 corner = box.corner(i);
      pixels.add({packed.centre + glm::vec2(corner) * packed.focalLength / std::max(corner.z, packed.nearDepth), 0});
    }
  }
  constexpr float kFilterReach = 2;
  const glm::vec2 size = frame.view.size;
  const glm::ivec2 low = glm::clamp(glm::vec2(pixels.low) - kFilterReach, glm::vec2(0), size - 1.f);
  const glm::ivec2 high = glm::clamp(glm::vec2(pixels.high) + kFilterReach + 1.f, glm::vec2(low + 1), size);
  frame.packed.window = {low / shader::TILE * shader::TILE, high};
  frame.packed.columnHeight = (frame.windowSize().y + shader::TILE - 1) / shader::TILE * shader::TILE;
  const glm::vec4 reached = glm::vec4(packed.window) + kFilterReach * glm::vec4(-1, -1, 1, 1);
  frame.packed.windowSlopes = (reached - glm::vec4(packed.centre, packed.centre)) / packed.focalLength;
}

}  // namespace ringlet
