#pragma once

#include "render/gpu_scene/shadow_groups.hpp"
#include "render/history.hpp"

namespace ringlet {

// The tables in which shading looks up each pixel's material, its shadow group's shadows, and its motion.
class MaterialTable {
 public:
  // Binds the tables, and notes in the frame where their parts start.
  void update(const GpuScene& gpuScene, const SolidPass& solids, std::span<const ShadowGroup> shadowGroups,
              const ShadowLayout& layout, const History& history, Frame& frame);

 private:
  void updateLobes(const GpuScene& gpuScene);

  gl::Table table_{GL_RGBA32F};
  gl::Table lobes_{GL_RGBA32F};
  std::vector<float> scales_;  // the azimuthal scale of each of the tables in lobes_
};

}  // namespace ringlet
