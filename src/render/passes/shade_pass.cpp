#include "render/passes/shade_pass.hpp"

namespace ringlet {

using namespace shader;

void ShadePass::listTiles(gl::Programs& programs, const Frame& frame, variants::VisibilityFormat format) {
  const glm::ivec2 most = (frame.view.size + TILE - 1) / TILE;
  tiles_.reserve(sizeof(Launch) + sizeof(uint32_t) * most.x * most.y);
  const Launch empty{.groupsY = static_cast<uint>(frame.tileCount() / 65535 + 1), .groupsZ = 1};
  tiles_.write(0, sizeof empty, &empty);
  tiles_.bindStorage(OUTPUT_STORAGE);
  programs.use(variants::tiles(true, format.alphaTested));
  gl::dispatch(frame.tileCount(), GROUP);
  glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT | GL_COMMAND_BARRIER_BIT);
}

Shaded ShadePass::run(gl::Programs& programs, const Frame& frame, variants::VisibilityFormat format) {
  listTiles(programs, frame, format);
  light_.resize(GL_RGBA16F, frame.view.size);
  light_.clear(glm::vec4(0), frame.windowStart(), frame.windowSize());
  light_.bindImage(SHADED_IMAGE);
  programs.use(variants::shade(format, {frame.packed.lights, frame.shadowGroups == 1, frame.colouredSolids}));
  dispatchTiles(tiles_);
  glMemoryBarrier(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT);
  return {.light = light_, .tiles = &tiles_, .aliased = format.dense};
}

void dispatchTiles(const gl::Buffer& tiles) {
  tiles.bindStorage(INPUT_STORAGE);
  glBindBuffer(GL_DISPATCH_INDIRECT_BUFFER, tiles.name());
  glDispatchComputeIndirect(0);
}

}  // namespace ringlet
