#pragma once

#include "render/gpu_scene/gpu_scene.hpp"

namespace ringlet {

// Turns each batch's clusters into one indirect launch. See shaders/cull/cull.comp.
class CullPass {
 public:
  enum class Turn { Everything, First, Second };

  // Notes, for the second turn, how far into each tile a strand could still be seen.
  void measureTiles(gl::Programs& programs, const Frame& frame, variants::Planes planes);

  // Leaves the launch, and what its threads look up, bound for the strand pass.
  void run(gl::Programs& programs, const Frame& frame, const BatchWork& work, Turn turn);

 private:
  std::vector<gl::Buffer> clusters_;  // of each batch; they remember what was seen
  gl::Buffer blocks_;
  gl::Buffer launch_{sizeof(shader::Launch)};
  gl::Texture tiles_;
};

// The number of tiles in the frame's window.
size_t tileCount(const Frame& frame);

}  // namespace ringlet
