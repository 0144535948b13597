#pragma once

#include "groom/growth/packed.hpp"
#include "render/draw_list.hpp"
#include "ringlet/view.hpp"

namespace ringlet::shader {

using glm::ivec4, glm::mat4;

#include "shaders/frame_structs.glsl"

static_assert(sizeof(PackedFrame) == 704 && sizeof(PackedGroom) == 256 && sizeof(Caster) == 96);

}  // namespace ringlet::shader

namespace ringlet {

// A view of a scene, worked out for one frame.
struct Frame {
  View view;
  glm::mat4 viewFromWorld;
  uint32_t refinement;
  glm::vec2 jitter;  // -0.5 to 0.5; zero in the real-time frame
  shader::PackedFrame packed;

  size_t shadowGroups = 0;
  bool paintedHeads = false;
  float leniency = 1;  // scales the errors that level of detail allows: a small scene is cheap, and can afford less

  glm::ivec2 windowStart() const { return {packed.window.x, packed.window.y}; }
  glm::ivec2 windowSize() const { return glm::ivec2(packed.window.z, packed.window.w) - windowStart(); }
};

Frame makeFrame(const DrawList& list, const View& view, uint32_t refinement);

// Narrows the frame's window to the pixels that these boxes, in view space, may touch.
void fitWindow(Frame& frame, std::span<const Box> boxes);

glm::vec3 linearFromSrgb(glm::vec3 srgb);

}  // namespace ringlet
