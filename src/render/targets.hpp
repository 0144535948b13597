#pragma once

#include "gl/objects.hpp"
#include "render/frame.hpp"
#include "render/variants.hpp"

namespace ringlet {

// The images that strands are rasterised into. See shaders/raster/targets.glsl.
class Targets {
 public:
  // Empties the frame's window, and binds the images.
  void begin(const Frame& frame, variants::Planes planes);

 private:
  gl::Texture fibres_;
  gl::Texture opticalDepths_;
  gl::Texture details_;
  gl::Texture paints_;
};

// Sets the pixels of a picture to the frame's background.
void clearToBackground(const gl::Texture& picture, const Frame& frame);

}  // namespace ringlet
