#include "render/passes/strand_pass.hpp"

namespace ringlet {

using namespace shader;

void StrandPass::beginFrame() const {
  counters_.clear();
  counters_.bindStorage(COUNTER_STORAGE);
}

void launchStrands(const gl::Programs& programs, Pipeline pipeline, const BatchWork& work, const gl::Buffer& launch) {
  glBindBuffer(GL_DISPATCH_INDIRECT_BUFFER, launch.name());
  glBindBuffer(GL_DRAW_INDIRECT_BUFFER, launch.name());
  programs.set<uint32_t>("blockCount", work.blocks);
  for (uint32_t part = 0; part < work.parts; ++part) {
    if (part > 0) glFlush();
    programs.set<glm::uvec2>("part", {part, work.parts});
    if (pipeline == Pipeline::Compute) {
      glDispatchComputeIndirect(offsetof(Launch, groupsX));
    } else {
      glDrawArraysIndirect(GL_PATCHES, reinterpret_cast<const void*>(offsetof(Launch, vertices)));
    }
  }
  glMemoryBarrier(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT | GL_SHADER_STORAGE_BARRIER_BIT);
}

void StrandPass::run(gl::Programs& programs, const Frame& frame, const BatchWork& work,
                     variants::VisibilityFormat format, const gl::Buffer& launch) const {
  variants::Source source = work.batch->source();
  source.held = frame.holds(source.curve);
  programs.use(variants::strands(frame.view.pipeline, source, format));
  work.batch->bindLastFrame();
  if (frame.view.pipeline == Pipeline::Tessellation) {
    noAttachments_.bind(nullptr, nullptr, frame.view.size);
    noAttributes_.bind();
  }
  launchStrands(programs, frame.view.pipeline, work, launch);
}

FrameCounts StrandPass::counts() const {
  uint32_t words[COUNTERS * COUNTER_WORDS];
  counters_.read<uint32_t>(words);
  FrameCounts counts;
  for (size_t line = 0; line < std::size(words); line += COUNTER_WORDS) {
    counts.segmentsEvaluated += words[line];
    counts.segmentsDrawn += words[line + 1];
  }
  return counts;
}

}  // namespace ringlet
