#pragma once

#include <algorithm>

#include "groom/growth/packed.hpp"
#include "render/draw_list.hpp"
#include "render/projection.hpp"
#include "ringlet/view.hpp"

namespace ringlet::shader {

using glm::ivec4, glm::mat4;

#include "shaders/frame_structs.glsl"

static_assert(sizeof(PackedFrame) == 736 && sizeof(PackedGroom) == 256 && sizeof(ShadowCaster) == 96);

}  // namespace ringlet::shader

namespace ringlet {

// A view of a scene, worked out for one frame.
struct Frame {
  View view;
  Projection projection;
  uint32_t refinement = 0;
  glm::vec2 jitter{0.f};  // in pixels, -0.5 to 0.5; zero in the real-time frame
  shader::PackedFrame packed{};

  // For nearness, see shaders/projection.glsl.
  float leastNearness = 0;     // at the back of the scene
  float farPlaneNearness = 0;  // 0 if the camera's far plane lies behind the scene

  size_t shadowGroups = 0;
  bool colouredSolids = false;
  float lodErrorScale =
      1;  // on the errors that level of detail allows: a small scene is cheap, so it gets smaller ones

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
Frame makeFrame(const DrawList& list, const View& view, uint32_t refinement);

// Narrows the frame's window to the pixels that these boxes, in view space, may touch.
void fitWindow(Frame& frame, std::span<const Box> boxes);

glm::vec3 linearFromSrgb(glm::vec3 srgb);

}  // namespace ringlet
