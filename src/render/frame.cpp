#include "render/frame.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <glm/gtc/color_space.hpp>
#include <glm/gtc/matrix_transform.hpp>

#include "render/gpu_scene/lod.hpp"
#include "render/lights.hpp"

namespace ringlet {
namespace {

constexpr double kGoldenStep = 0.6180339887498949;

// Roberts's R2 sequence, about the middle of a pixel.
glm::vec2 jitterOf(uint32_t n) {
  const glm::vec2 place(spread(n, 0.7548776662466927), spread(n, 0.5698402909980532));
  return place - glm::round(place);
}

bool isLarge(const DrawList& list) {
  constexpr uint64_t kFewestSegments = 10'000;
  uint64_t segments = 0;
  for (const Groom& groom : list.grooms) segments += groom.shape->segments;
  return segments >= kFewestSegments;
}

// Whether a groom lies so few strands deep that the gaps of stochastic coverage would show.
bool isSparse(const Groom& groom) {
  constexpr float kFewestLayers = 6;
  return layersOf(groom) < kFewestLayers;
}

// The depths that the visibility buffer's steps are spread over: the scene's own, as far as the near plane allows.
glm::vec2 depthRangeOf(const Box& bounds, const Projection& projection) {
  const float margin = 0.1f * bounds.diagonal();  // for the curves' bulges and the strands' widths
  const Box seen = transformed(bounds.grown(margin), projection.viewFromWorld);
  const float front = seen.empty() ? projection.nearPlane : std::max(seen.low.z, projection.nearPlane);
  const float back = std::max(seen.high.z, front);
  if (projection.orthographic) return {front, back + std::max({margin, 1e-4f * std::abs(back), 1e-20f})};
  return {front, 1.01f * back};
}

// See shaders/projection.glsl. An orthographic camera's nearness falls from 2 to 1 through the scene, since between
// those two the bits of a float are evenly spaced.
void setDepths(const Box& bounds, Frame& frame) {
  const Projection& projection = frame.projection;
  shader::PackedFrame& packed = frame.packed;
  const glm::dvec2 range = depthRangeOf(bounds, projection);
  const double slope = -1 / (range.y - range.x), offset = 2 - slope * range.x;
  const auto nearnessOf = [&](double depth) {
    return static_cast<float>(projection.orthographic ? offset + slope * depth : 1 / depth);
  };
  packed.nearDepth = static_cast<float>(range.x);
  packed.nearnessLine = {offset, slope};
  packed.greatestNearness = nearnessOf(range.x);
  frame.leastNearness = nearnessOf(range.y);
  if (projection.farPlane < range.y)
    frame.farPlaneNearness = nearnessOf(std::max<double>(projection.farPlane, range.x));
  const auto bits = std::bit_cast<uint32_t>(packed.greatestNearness) - std::bit_cast<uint32_t>(frame.leastNearness);
  packed.depthSteps = shader::FARTHEST / static_cast<float>(bits);
  packed.cameraDepth = projection.orthographic ? glm::dvec2(projection.depthOffset, 0) +
                                                     projection.depthSlope / slope * glm::dvec2(-offset, 1)
                                               : glm::dvec2(projection.depthOffset, projection.depthSlope);
}

// The same projection for OpenGL's rasteriser. Its Z over W is the nearness as a share of the greatest.
glm::mat4 clipFromViewOf(const Frame& frame) {
  const shader::PackedFrame& packed = frame.packed;
  const bool orthographic = frame.projection.orthographic;
  const glm::vec4 w = orthographic ? glm::vec4(0, 0, 0, 1) : glm::vec4(0, 0, 1, 0);
  const glm::vec4 z =
      orthographic ? glm::vec4(0, 0, packed.nearnessLine.y, packed.nearnessLine.x) : glm::vec4(0, 0, 0, 1);
  const glm::vec2 scale = 2.f * packed.focalLength / packed.size;
  const glm::vec2 shift = 2.f * (packed.centre + frame.jitter) / packed.size - 1.f;
  return glm::transpose(glm::mat4(glm::vec4(scale.x, 0, 0, 0) + shift.x * w, glm::vec4(0, scale.y, 0, 0) + shift.y * w,
                                  z / packed.greatestNearness, w));
}

void setCamera(const Box& bounds, Frame& frame) {
  shader::PackedFrame& packed = frame.packed;
  packed.size = frame.view.size;
  packed.window = {0, 0, frame.view.size};
  packed.centre = frame.projection.centre;
  packed.focalLength = frame.projection.focalLength;
  packed.longerFocalLength = std::max(packed.focalLength.x, packed.focalLength.y);
  packed.orthographic = frame.projection.orthographic;
  setDepths(bounds, frame);
  packed.clipFromView = clipFromViewOf(frame);
}

float lodErrorScaleOf(const DrawList& list, const Frame& frame) {
  constexpr float kLargeScene = 1200;  // pixels across
  float squares = 0;
  for (const Placed<Groom>& groom : list.grooms) {
    const Box seen = transformed(envelopeOf(groom)->bounds, frame.projection.viewFromWorld * groom.worldFromNode);
    const float pixels = seen.diagonal() * frame.pixelsAUnitAt(seen.centre().z);
    squares += pixels * pixels;
  }
  return std::clamp(std::sqrt(squares) / kLargeScene, 0.1f, 1.f);
}

}  // namespace

bool showsSameColour(View view, const View& other) {
  view.tonemap = other.tonemap;
  view.exposure = other.exposure;
  view.background = other.background;
  return view == other;
}

Frame makeFrame(const DrawList& list, const View& view, Sample sample) {
  Frame frame{view, projectionOf(view.camera, view.size), sample, isLarge(list), jitterOf(sample.index)};
  frame.stochastic = frame.large && !sample.refining && (view.temporal || !std::ranges::all_of(list.grooms, isSparse));
  setCamera(list.bounds, frame);
  shader::PackedFrame& packed = frame.packed;
  packed.sequenceOffset = spread(sample.index, kGoldenStep);
  packed.framesSoFar = static_cast<float>(sample.index);
  packed.mostFrames = sample.mostFrames;
  packed.still = sample.still;
  packed.quadShift = sample.index * 3 % 4;

  frame.lodErrorScale = lodErrorScaleOf(list, frame);
  setLights(list, frame);
  if (list.environment.visible && view.outputs.picture && view.background.a > 0) frame.backdrop = list.environment;
  packed.background = {glm::convertSRGBToLinear(glm::vec3(view.background)), view.background.a};
  packed.exposure = std::exp2(view.exposure);
  return frame;
}

void fitWindow(Frame& frame, std::span<const Box> boxes) {
  const shader::PackedFrame& packed = frame.packed;
  Box pixels;
  for (const Box& box : boxes) {
    if (!frame.projection.orthographic && box.low.z <= packed.nearDepth) {
      // A strand that crosses the near plane could be anywhere in the picture.
      pixels = {glm::vec3(0), glm::vec3(frame.view.size, 0)};
      break;
    }
    for (const int i : {0, 3, 4, 7}) {
      const glm::vec3 corner = box.corner(i);
      pixels.add({packed.centre + glm::vec2(corner) * packed.focalLength / frame.clipW(corner.z), 0});
    }
  }
  constexpr float kFilterReach = 2;
  const glm::vec2 size = frame.view.size;
  const glm::ivec2 low = glm::clamp(glm::vec2(pixels.low) - kFilterReach, glm::vec2(0), size - 1.f);
  const glm::ivec2 high = glm::clamp(glm::vec2(pixels.high) + kFilterReach + 1.f, glm::vec2(low + 1), size);
  frame.packed.window = {low / shader::TILE * shader::TILE, high};
  const glm::ivec2 padded = frame.windowTiles() * shader::TILE;
  frame.packed.paddedHeight = padded.y;
  frame.packed.paddedArea = padded.x * padded.y;
  const glm::vec4 reached = glm::vec4(packed.window) + kFilterReach * glm::vec4(-1, -1, 1, 1);
  frame.packed.windowSides =
      (reached - glm::vec4(packed.centre, packed.centre)) / glm::vec4(packed.focalLength, packed.focalLength);
}

}  // namespace ringlet
