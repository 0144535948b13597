#include "render/passes/shade_pass.hpp"

#include <array>

namespace ringlet {

using namespace shader;

static_assert(sizeof(Launch) == LAUNCH_WORDS * sizeof(uint32_t));

void ShadePass::listTiles(gl::Programs& programs, const Frame& frame, variants::VisibilityFormat format) {
  const glm::ivec2 most = frame.view.size / TILE + 1, inWindow = frame.windowSize() / TILE + 1;
  const size_t count = static_cast<size_t>(inWindow.x) * inWindow.y;
  if (glm::ivec2(framesLeft_.size()) != most) {
    framesLeft_.resize(GL_R32UI, most);
    framesLeft_.fill(0, glm::ivec3(0), framesLeft_.size());
  }
  framesLeft_.bindImage(FRAMES_LEFT_IMAGE);
  tiles_.reserve(TILE_LISTS * (LAUNCH_WORDS + static_cast<size_t>(most.x) * most.y));
  const Launch empty{.groupsY = static_cast<uint>(count / 65535 + 1), .groupsZ = 1};
  tiles_.buffer().write<Launch>(0, std::array{empty, empty, empty});
  tiles_.buffer().bindStorage(OUTPUT_STORAGE);
  programs.use(variants::listTiles(format.stochastic));
  programs.set<bool>("realTime", !frame.sample.refining);
  programs.set<uint32_t>("rows", empty.groupsY);
  gl::dispatch(count, GROUP);
  glMemoryBarrier(GL_TEXTURE_FETCH_BARRIER_BIT | GL_COMMAND_BARRIER_BIT);
}

Shaded ShadePass::run(gl::Programs& programs, const Frame& frame, variants::VisibilityFormat format) {
  listTiles(programs, frame, format);
  light_.prepare(GL_RGBA16F, frame.view.size, glm::vec4(0), {frame.packed.window, !frame.sample.refining});
  light_.texture().bindImage(SHADED_IMAGE);
  const bool lamps = std::ranges::any_of(frame.lights, [](const PackedLight& light) { return light.position.w != 0; });
  const variants::Lighting lighting{frame.packed.lights, frame.packed.directLights, lamps, frame.shadowGroups == 1,
                                    frame.colouredSolids};
  programs.use(variants::shadeHair(format, lighting));
  dispatchTiles(tiles_, HAIR_TILES);
  programs.use(variants::shadeSolids(format.stochastic, lighting));
  dispatchTiles(tiles_, BALD_TILES);
  glMemoryBarrier(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT);
  return {.light = light_.texture(), .format = format, .tiles = &tiles_};
}

void dispatchTiles(const gl::Table& tiles, int list) {
  tiles.texture().bindSampler(INPUT_TEXTURE);
  glBindBuffer(GL_DISPATCH_INDIRECT_BUFFER, tiles.buffer().name());
  glDispatchComputeIndirect(list * static_cast<GLintptr>(sizeof(Launch)));
}

}  // namespace ringlet
