#pragma once

#include "gl/program.hpp"
#include "render/frame.hpp"
#include "render/variants.hpp"

namespace ringlet {

// What strands are rasterised into. See shaders/raster/visibility_buffer.glsl.
class VisibilityBuffer {
 public:
  // Fills the frame's window with these occluders and no hair. Leaves it all bound for the rest of the frame.
  void clear(gl::Programs& programs, const Frame& frame, variants::VisibilityFormat format,
             const gl::Texture& occluders);

 private:
  gl::Table words_{GL_R32UI};
  gl::Table vertexColours_{GL_R32UI};
  gl::Texture details_;
};

}  // namespace ringlet
