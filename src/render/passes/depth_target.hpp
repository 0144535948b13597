#pragma once

#include "gl/program.hpp"
#include "render/frame.hpp"

namespace ringlet {

// A framebuffer for drawing from the camera, with reversed Z: its depth buffer holds nearness, scaled to be 1 at the
// front of the scene. See shaders/projection.glsl.
class DepthTarget {
 public:
  // What the first colour attachment is.
  enum class Holds { Occluders, Colour };

  // Binds the framebuffer and turns the depth test on. The depth buffer starts with the camera's far plane and the
  // host's depth, and so does an occluder image. Other attachments are not cleared.
  void begin(gl::Programs& programs, const Frame& frame, Holds holds, const gl::Texture& first,
             const gl::Texture* second = nullptr);
  static void end();

  const gl::Texture& depth() const { return depth_; }

 private:
  void copyHostDepth(gl::Programs& programs, const Frame& frame) const;

  gl::Texture depth_;
  gl::Framebuffer framebuffer_;
  gl::VertexArray noAttributes_;
  gl::PlainSampler sampler_;
};

}  // namespace ringlet
