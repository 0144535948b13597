#pragma once

#include "render/subjects.hpp"

namespace ringlet {

// The tables in which shading looks up each pixel's material, and its subject's shadows.
class Looks {
 public:
  // Binds the tables, and notes in the frame where their parts start.
  void update(const Stage& stage, const HeadPass& heads, std::span<const Subject> subjects, const ShadowLayout& layout,
              Frame& frame);

 private:
  void updateLobes(const Stage& stage);

  gl::Table looks_{GL_RGBA32F};
  gl::Table lobes_{GL_RGBA32F};
  std::vector<float> scales_;  // the azimuthal scale of each of the tables in lobes_
};

}  // namespace ringlet
