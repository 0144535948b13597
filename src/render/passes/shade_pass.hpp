#pragma once

#include "gl/program.hpp"
#include "render/frame.hpp"
#include "render/variants.hpp"

namespace ringlet {

// Shades each pixel that has hair or a head in it, once.
class ShadePass {
 public:
  // Straight into the picture.
  void run(gl::Programs& programs, const Frame& frame, variants::Planes planes, const gl::Texture& picture);

  // Adds the frame's light to a sum of frames, which `restart` empties first.
  void add(gl::Programs& programs, const Frame& frame, variants::Planes planes, bool restart);
  void showMean(gl::Programs& programs, uint32_t frames, const gl::Texture& picture) const;

 private:
  void shadeTiles(gl::Programs& programs, const Frame& frame, variants::Planes planes, bool summing);

  gl::Buffer tiles_;
  gl::Texture sharp_;
  gl::Texture sums_;
};

}  // namespace ringlet
