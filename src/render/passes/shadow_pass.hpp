#pragma once

#include "render/gpu_scene/shadow_groups.hpp"

namespace ringlet {

// What each light meets on its way: a volume of hair's optical depth, and a depth map of the heads.
class ShadowPass {
 public:
  // Leaves both bound for shading.
  void run(gl::Programs& programs, const Frame& frame, const GpuScene& gpuScene, const HeadPass& heads,
           std::span<const ShadowGroup> shadowGroups, const ShadowLayout& layout);

 private:
  void drawHeads(gl::Programs& programs, const Frame& frame, const HeadPass& heads, const ShadowLayout& layout);

  gl::Table volumes_{GL_R32UI};
  gl::Buffer casters_;
  gl::Texture headMap_;
  gl::Framebuffer framebuffer_;
};

}  // namespace ringlet
