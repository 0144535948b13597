#include "render/passes/visibility_buffer.hpp"

namespace ringlet {

using namespace shader;

void VisibilityBuffer::begin(gl::Programs& programs, const Frame& frame, variants::Planes planes,
                             const gl::Texture& heads) {
  glMemoryBarrier(GL_TEXTURE_UPDATE_BARRIER_BIT);  // the last frame's atomics land before the clears
  const auto prepare = [&](gl::Texture& texture, bool wanted, int unit) {
    texture.resize(GL_R32UI, wanted ? frame.view.size : glm::ivec2(1));
    if (wanted) texture.fill(NO_FIBRE, {frame.windowStart(), 0}, {frame.windowSize(), 1});
    texture.bindImage(unit);
  };
  prepare(details_, planes.detail, DETAIL_IMAGE);
  prepare(paints_, planes.paint, PAINT_IMAGE);

  const glm::ivec2 padded = (frame.view.size + TILE - 1) / TILE * TILE;
  planes_.reserve(size_t{3} * padded.x * padded.y);
  planes_.texture().bindImage(PIXEL_IMAGE);
  heads.bindImage(HEAD_IMAGE);
  programs.use(variants::begin(planes.snapped));
  const glm::ivec2 tiles = (frame.windowSize() + TILE - 1) / TILE;
  glDispatchCompute((tiles.y + BEGUN_TILES - 1) / BEGUN_TILES, tiles.x, 1);
  glMemoryBarrier(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT);
}

void clearToBackground(const gl::Texture& picture, const Frame& frame) {
  const glm::vec4 colour = frame.view.background.a > 0 ? frame.view.background : glm::vec4(0);
  const glm::vec<4, uint8_t> bytes = glm::clamp(colour, 0.f, 1.f) * 255.f + 0.5f;
  glMemoryBarrier(GL_TEXTURE_UPDATE_BARRIER_BIT);
  glClearTexImage(picture.name(), 0, GL_RGBA, GL_UNSIGNED_BYTE, &bytes);
}

}  // namespace ringlet
