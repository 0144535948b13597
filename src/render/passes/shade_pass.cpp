#include "render/passes/shade_pass.hpp"

#include "render/passes/cull_pass.hpp"
#include "render/passes/visibility_buffer.hpp"

namespace ringlet {

using namespace shader;

void ShadePass::shadeTiles(gl::Programs& programs, const Frame& frame, variants::Planes planes, bool summing) {
  const glm::ivec2 most = (frame.view.size + TILE - 1) / TILE;
  tiles_.reserve(sizeof(Launch) + sizeof(uint32_t) * most.x * most.y);
  const Launch empty{.groupsY = static_cast<uint>(tileCount(frame) / 65535 + 1), .groupsZ = 1};
  tiles_.write(0, sizeof empty, &empty);
  tiles_.bindStorage(OUTPUT_STORAGE);
  programs.use(variants::tiles(true, planes.snapped));
  gl::dispatch(tileCount(frame), GROUP);
  glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT | GL_COMMAND_BARRIER_BIT);

  tiles_.bindStorage(INPUT_STORAGE);
  glBindBuffer(GL_DISPATCH_INDIRECT_BUFFER, tiles_.name());
  programs.use(variants::shade(planes, {frame.packed.lights, frame.shadowGroups == 1, frame.paintedHeads}, summing));
  glDispatchComputeIndirect(0);
  glMemoryBarrier(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT | GL_BUFFER_UPDATE_BARRIER_BIT);
}

void ShadePass::run(gl::Programs& programs, const Frame& frame, variants::Planes planes, const gl::Texture& picture) {
  clearToBackground(picture, frame);
  sharp_.resize(GL_RGBA8, planes.dense ? frame.view.size : glm::ivec2(1));
  clearToBackground(sharp_, frame);
  (planes.dense ? sharp_ : picture).bindImage(OUTPUT_IMAGE);
  shadeTiles(programs, frame, planes, false);
  if (!planes.dense) return;

  sharp_.bindImage(SUM_IMAGE);
  picture.bindImage(OUTPUT_IMAGE);
  programs.use(variants::soften());
  glDispatchComputeIndirect(0);
  glMemoryBarrier(GL_BUFFER_UPDATE_BARRIER_BIT);
}

void ShadePass::add(gl::Programs& programs, const Frame& frame, variants::Planes planes, bool restart) {
  sums_.resize(GL_RGBA32F, frame.view.size);
  if (restart) glClearTexImage(sums_.name(), 0, GL_RGBA, GL_FLOAT, nullptr);
  sums_.bindImage(SUM_IMAGE);
  shadeTiles(programs, frame, planes, true);
}

void ShadePass::showMean(gl::Programs& programs, uint32_t frames, const gl::Texture& picture) const {
  picture.bindImage(OUTPUT_IMAGE);
  programs.use(variants::average());
  glUniform1f(0, static_cast<float>(frames));
  gl::dispatch(static_cast<size_t>(picture.size().x) * picture.size().y, GROUP);
}

}  // namespace ringlet
