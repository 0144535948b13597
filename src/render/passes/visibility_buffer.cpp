#include "render/passes/visibility_buffer.hpp"

namespace ringlet {

using namespace shader;

void VisibilityBuffer::clear(gl::Programs& programs, const Frame& frame, variants::VisibilityFormat format,
                             const gl::Texture& occluders) {
  const glm::ivec2 padded = (frame.view.size + TILE - 1) / TILE * TILE;
  const size_t pixels = static_cast<size_t>(padded.x) * padded.y;

  details_.resize(GL_R32UI, format.detail() ? frame.view.size : glm::ivec2(1));
  if (format.detail()) details_.fill(NO_STRAND, {frame.windowStart(), 0}, {frame.windowSize(), 1});
  details_.bindImage(DETAIL_IMAGE);

  if (format.vertexColours) {
    vertexColours_.reserve(2 * pixels);
    vertexColours_.buffer().fill(NO_STRAND, size_t{2} * frame.packed.paddedArea);
  }
  vertexColours_.texture().bindImage(VERTEX_COLOUR_IMAGE);

  const size_t arrays = format.stochastic ? 1 : 3;  // before that of the displacements
  constexpr int kPixelsATile = TILE * TILE;
  words_.reserve(arrays * pixels + pixels / kPixelsATile);
  if (format.displacement)
    words_.buffer().fill(NO_STRAND, frame.packed.paddedArea / kPixelsATile, arrays * frame.packed.paddedArea);
  words_.texture().bindImage(VISIBILITY_IMAGE);
  occluders.bindImage(OCCLUDER_IMAGE);
  programs.use(variants::clear(format.stochastic));
  const glm::ivec2 tiles = frame.windowTiles();
  glDispatchCompute((tiles.y + CLEARED_TILES - 1) / CLEARED_TILES, tiles.x, 1);
  glMemoryBarrier(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT);
}

}  // namespace ringlet
