#pragma once

#include "render/passes/backdrop_pass.hpp"
#include "render/passes/shade_pass.hpp"

namespace ringlet {

// Makes the outputs that the view asks for: filters shaded light or averages it over frames, and tone maps it.
class ResolvePass {
 public:
  // From this frame, and those before it in its sequence.
  void run(gl::Programs& programs, const Frame& frame, const Shaded& shaded);

  // Empties the outputs, and returns the picture for the caller to draw into.
  const gl::Texture& blankPicture(const Frame& frame);

  const gl::Texture& picture() const { return picture_.texture(); }
  const gl::Texture& colour() const { return colour_.texture(); }
  const gl::Texture& depth() const { return depth_; }
  const gl::Texture& motion() const { return motion_.texture(); }

 private:
  void prepareOutputs(const Frame& frame, SparseTarget::Part written);
  void advanceHistory(const Frame& frame);
  void accumulate(gl::Programs& programs, const Frame& frame);
  void writeDepth(gl::Programs& programs, const Frame& frame, const Shaded& shaded);
  void writeMotion(gl::Programs& programs, const Frame& frame, variants::VisibilityFormat format);

  SparseTarget picture_;
  SparseTarget colour_;
  SparseTarget motion_;
  gl::Texture depth_;
  gl::Texture sums_;
  BackdropPass backdrop_;

  // See shaders/resolve/history.glsl. A frame's colour and tracks become the next one's history.
  SparseTarget tracks_;
  SparseTarget lastColour_;
  SparseTarget lastTracks_;
};

}  // namespace ringlet
