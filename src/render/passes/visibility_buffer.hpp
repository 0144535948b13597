#pragma once

#include "gl/program.hpp"
#include "render/frame.hpp"
#include "render/variants.hpp"

namespace ringlet {

// The images that strands are rasterised into. See shaders/raster/visibility_buffer.glsl.
class VisibilityBuffer {
 public:
  // Fills the frame's window with what the head pass drew and no hair, and binds the images.
  void begin(gl::Programs& programs, const Frame& frame, variants::Planes planes, const gl::Texture& heads);

 private:
  gl::Table planes_{GL_R32UI};
  gl::Texture details_;
  gl::Texture paints_;
};

// Sets the pixels of a picture to the frame's background.
void clearToBackground(const gl::Texture& picture, const Frame& frame);

}  // namespace ringlet
