#pragma once

#include <algorithm>
#include <cmath>

#include "groom/growth/packed.hpp"
#include "render/draw_list.hpp"
#include "render/projection.hpp"
#include "ringlet/view.hpp"

namespace ringlet::shader {

using glm::ivec4, glm::mat4;

#include "shaders/frame_structs.glsl"

static_assert(sizeof(PackedFrame) % 16 == 0 && sizeof(PackedLight) % 16 == 0 && sizeof(PackedGroom) == 256 &&
              sizeof(ShadowCaster) == 16 * CASTER_TEXELS);

}  // namespace ringlet::shader

namespace ringlet {

// A frame's place in a sequence of them, which vary their samples so that their mean converges.
struct Sample {
  uint32_t index = 0;     // 0 has no jitter
  bool refining = false;  // it is one of a sum, and not a real-time frame
  bool still = false;     // it is a real-time frame of just what the one before it showed
  float mostFrames = 1;   // of history, that it may use
};

// The nth number from 0 to 1 of a sequence that starts at 0, and whose every prefix is well spread.
inline float spread(uint32_t n, double step) { return static_cast<float>(std::fmod(n * step, 1) * 0.999999); }

// A view of a scene, worked out for one frame.
struct Frame {
  View view;
  Projection projection;
  Sample sample;
  bool large = false;     // a small scene is cheap, and each of its strands is seen on its own, so it is drawn exactly
  glm::vec2 jitter{0.f};  // -0.5 to 0.5: of solids in pixels, and of shadow volumes in voxels
  bool stochastic = false;  // coverage is sampled; or else it is analytic
  shader::PackedFrame packed{};
  std::vector<shader::PackedLight> lights;  // those that shine come first
  Environment backdrop;                     // with no sky, unless the picture shows one

  // For nearness, see shaders/projection.glsl.
  float leastNearness = 0;     // at the back of the scene
  float farPlaneNearness = 0;  // 0 if the camera's far plane lies behind the scene

  size_t shadowGroups = 0;
  bool colouredSolids = false;
  float lodErrorScale =
      1;  // on the errors that level of detail allows: a small scene is cheap, so it gets smaller ones

  // The same for how far strands are widened. It goes less low, since the cost rises as its inverse.
  float widthScale() const { return std::max(lodErrorScale, 0.5f); }

  // See drawnJet() in shaders/raster/vertex.glsl.
  bool holds(const curve::Type& curve) const { return large && std::isinf(curve.bulge()); }

  // Whether anything reads this frame's motion vectors.
  bool tracksMotion() const { return !sample.refining && (view.temporal || view.outputs.motion); }

  // Things at this depth look smaller by this factor.
  float clipW(float depth) const { return projection.orthographic ? 1 : depth; }

  // The most pixels that a unit of length can span at this depth, or at the near plane if that is farther.
  float pixelsAUnitAt(float depth) const { return packed.longerFocalLength / clipW(std::max(depth, packed.nearDepth)); }

  // The window is the part of the picture that the scene may touch.
  glm::ivec2 windowStart() const { return {packed.window.x, packed.window.y}; }
  glm::ivec2 windowSize() const { return glm::ivec2(packed.window.z, packed.window.w) - windowStart(); }
  glm::ivec2 windowTiles() const { return (windowSize() + shader::TILE - 1) / shader::TILE; }
  size_t tileCount() const { return static_cast<size_t>(windowTiles().x) * windowTiles().y; }
};

// Throws UsageError for a camera that cannot be drawn with.
Frame makeFrame(const DrawList& list, const View& view, Sample sample);

// Narrows the frame's window to the pixels that these boxes, in view space, may touch.
void fitWindow(Frame& frame, std::span<const Box> boxes);

// Whether two views differ at most in how linear colour becomes a picture.
bool showsSameColour(View view, const View& other);

}  // namespace ringlet
