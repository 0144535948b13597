#include "render/passes/cull_pass.hpp"

namespace ringlet {

using namespace shader;

void CullPass::buildHiZ(gl::Programs& programs, const Frame& frame, variants::VisibilityFormat format) {
  hiZ_.resize(GL_R32UI, (frame.view.size + TILE - 1) / TILE * glm::ivec2(1, 2));
  hiZ_.bindImage(HI_Z_IMAGE);
  for (const gl::ProgramSpec& step : {variants::hiZTiles(format.stochastic), variants::hiZSquares()}) {
    programs.use(step);
    gl::dispatch(frame.tileCount(), GROUP);
    glMemoryBarrier(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT);
  }
}

const gl::Buffer& CullPass::run(gl::Programs& programs, const Frame& frame, const BatchWork& work, Phase phase) {
  while (clusters_.size() <= work.index) clusters_.emplace_back(GL_RGBA32UI);
  gl::Table& clusters = clusters_[work.index];
  clusters.reserve(size_t{work.blocks} * GROUP);
  blocks_.reserve(work.blocks);
  clusters.buffer().bindStorage(CLUSTER_STORAGE);
  clusters.texture().bindSampler(CLUSTER_TEXTURE);
  blocks_.buffer().bindStorage(BLOCK_STORAGE);
  blocks_.texture().bindSampler(BLOCK_TEXTURE);
  launch_.bindStorage(OUTPUT_STORAGE);

  programs.use(variants::cull());
  programs.set<glm::uvec2>("groomRange", {work.firstGroom, work.endGroom});
  programs.set<uint32_t>("phase", static_cast<uint32_t>(phase));
  programs.set<uint32_t>("blockCount", work.blocks);
  programs.set<glm::mat3>("groomFromBox", glm::transpose(work.batch->boxFromGroom()));
  programs.set<bool>("slicing", frame.view.pipeline == Pipeline::Compute && work.sliced);
  gl::dispatch(size_t{work.blocks} * GROUP, GROUP);
  glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT);

  programs.use(variants::schedule());
  programs.set<uint32_t>("blockCount", work.blocks);
  programs.set<uint32_t>("parts", work.parts);
  gl::dispatch(GROUP, GROUP);
  glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT | GL_TEXTURE_FETCH_BARRIER_BIT | GL_COMMAND_BARRIER_BIT);
  return launch_;
}

}  // namespace ringlet
