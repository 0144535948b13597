#pragma once

#include "render/gpu_scene/shadow_groups.hpp"

namespace ringlet {

// For each light, a volume of the hair's optical depth and a shadow map of the solids.
class ShadowPass {
 public:
  // Leaves both bound for shading.
  void run(gl::Programs& programs, const Frame& frame, const GpuScene& gpuScene, const SolidPass& solids,
           std::span<const ShadowGroup> shadowGroups, const ShadowLayout& layout);

 private:
  void drawShadowMap(gl::Programs& programs, const Frame& frame, const SolidPass& solids, const ShadowLayout& layout);

  gl::Table volumes_{GL_R32UI};
  gl::Table casters_{GL_RGBA32UI};
  gl::Texture shadowMap_;
  gl::Framebuffer framebuffer_;
};

}  // namespace ringlet
