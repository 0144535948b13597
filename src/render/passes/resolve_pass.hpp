#pragma once

#include "render/passes/shade_pass.hpp"

namespace ringlet {

// Makes the outputs that the view asks for: filters shaded light or averages it over frames, and tone maps it.
class ResolvePass {
 public:
  // From this frame alone.
  void run(gl::Programs& programs, const Frame& frame, const Shaded& shaded);

  // From the mean of this frame and the refinements before it.
  void accumulate(gl::Programs& programs, const Frame& frame, const Shaded& shaded);

  // Empties the outputs, and frees those that are not wanted. The picture is left ready to be drawn into.
  const gl::Texture& clearOutputs(const Frame& frame);

  const gl::Texture& picture() const { return picture_; }
  const gl::Texture& colour() const { return colour_; }
  const gl::Texture& depth() const { return depth_; }

 private:
  void resolve(gl::Programs& programs, const Frame& frame, const Shaded& shaded, variants::Filter filter);
  void writeDepth(gl::Programs& programs, const Frame& frame, const Shaded& shaded);

  gl::Texture picture_;
  gl::Texture colour_;
  gl::Texture depth_;
  gl::Texture sums_;
};

}  // namespace ringlet
