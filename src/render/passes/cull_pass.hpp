#pragma once

#include "render/gpu_scene/gpu_scene.hpp"

namespace ringlet {

// Two-phase occlusion culling: turns each batch's visible clusters into one indirect launch. See
// shaders/cull/cull.comp.
class CullPass {
 public:
  enum class Phase { NoCulling, Early, Late };

  // For the late phase: the farthest depth in each tile at which a strand could still be seen.
  void buildHiZ(gl::Programs& programs, const Frame& frame, variants::VisibilityFormat format);

  // Returns the buffer that holds the Launch, and leaves bound the lists in which its threads find their work.
  const gl::Buffer& run(gl::Programs& programs, const Frame& frame, const BatchWork& work, Phase phase);

 private:
  std::vector<gl::Table> clusters_;  // of each launch; they remember what was visible in the last frame
  gl::Table blocks_{GL_RGBA32UI};
  gl::Buffer launch_{sizeof(shader::Launch)};
  gl::Texture hiZ_;
};

}  // namespace ringlet
