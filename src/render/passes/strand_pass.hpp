#pragma once

#include "render/gpu_scene/gpu_scene.hpp"
#include "ringlet/renderer.hpp"

namespace ringlet {

// Runs the current program on what culling has scheduled. It finds its work by shaders/cull/find_run.glsl.
void launchStrands(const gl::Programs& programs, Pipeline pipeline, const BatchWork& work, const gl::Buffer& launch);

// Grows, styles, fits, evaluates and rasterises what the cull pass has scheduled, in either pipeline.
class StrandPass {
 public:
  // Resets the counts.
  void beginFrame() const;
  void run(gl::Programs& programs, const Frame& frame, const BatchWork& work, variants::VisibilityFormat format,
           const gl::Buffer& launch) const;

  // Waits for the GPU.
  FrameCounts counts() const;

 private:
  gl::Buffer counters_{size_t{shader::COUNTERS} * shader::COUNTER_WORDS * sizeof(uint32_t)};
  gl::Framebuffer noAttachments_;
  gl::VertexArray noAttributes_;
};

}  // namespace ringlet
