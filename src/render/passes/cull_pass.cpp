#include "render/passes/cull_pass.hpp"

namespace ringlet {

using namespace shader;

size_t tileCount(const Frame& frame) {
  const glm::ivec2 tiles = (frame.windowSize() + TILE - 1) / TILE;
  return static_cast<size_t>(tiles.x) * tiles.y;
}

void CullPass::measureTiles(gl::Programs& programs, const Frame& frame, variants::Planes planes) {
  tiles_.resize(GL_R32UI, (frame.view.size + TILE - 1) / TILE * glm::ivec2(1, 2));
  tiles_.bindImage(TILE_IMAGE);
  for (const gl::ProgramSpec& step : {variants::tiles(false, planes.snapped), variants::squares()}) {
    programs.use(step);
    gl::dispatch(tileCount(frame), GROUP);
    glMemoryBarrier(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT);
  }
}

void CullPass::run(gl::Programs& programs, const Frame& frame, const BatchWork& work, Turn turn) {
  if (clusters_.size() <= work.index) clusters_.resize(work.index + 1);
  gl::Buffer& clusters = clusters_[work.index];
  clusters.reserve(size_t{work.blocks} * GROUP * sizeof(Cluster));
  blocks_.reserve(work.blocks * sizeof(Block));
  work.batch->bind();
  clusters.bindStorage(CLUSTER_STORAGE);
  blocks_.bindStorage(BLOCK_STORAGE);
  launch_.bindStorage(OUTPUT_STORAGE);

  programs.use(variants::cull());
  glUniform2ui(0, work.firstGroom, work.endGroom);
  glUniform1ui(1, static_cast<GLuint>(turn));
  glUniform1ui(2, work.blocks);
  glUniformMatrix3fv(4, 1, GL_TRUE, &work.boxFromGroom[0][0]);
  glUniform1i(3, frame.view.pipeline == Pipeline::Compute && work.sliced);
  gl::dispatch(size_t{work.blocks} * GROUP, GROUP);
  glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT);

  programs.use(variants::schedule());
  glUniform1ui(0, work.blocks);
  glUniform1ui(1, work.parts);
  gl::dispatch(GROUP, GROUP);
  glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT | GL_COMMAND_BARRIER_BIT);
  glBindBuffer(GL_DISPATCH_INDIRECT_BUFFER, launch_.name());
  glBindBuffer(GL_DRAW_INDIRECT_BUFFER, launch_.name());
}

}  // namespace ringlet
