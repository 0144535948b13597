#include "render/targets.hpp"

namespace ringlet {

void Targets::begin(const Frame& frame, variants::Planes planes) {
  glMemoryBarrier(GL_TEXTURE_UPDATE_BARRIER_BIT);  // the last frame's atomics land before the clears
  const auto prepare = [&](gl::Texture& texture, bool wanted, uint32_t empty, int unit) {
    texture.resize(GL_R32UI, wanted ? frame.view.size : glm::ivec2(1));
    if (wanted) texture.fill(empty, {frame.windowStart(), 0}, {frame.windowSize(), 1});
    texture.bindImage(unit);
  };
  prepare(fibres_, true, shader::NO_FIBRE, shader::FIBRE_IMAGE);
  prepare(opticalDepths_, true, 0, shader::OPTICAL_DEPTH_IMAGE);
  prepare(details_, planes.detail, shader::NO_FIBRE, shader::DETAIL_IMAGE);
  prepare(paints_, planes.paint, shader::NO_FIBRE, shader::PAINT_IMAGE);
}

void clearToBackground(const gl::Texture& picture, const Frame& frame) {
  const glm::vec4 colour = frame.view.background.a > 0 ? frame.view.background : glm::vec4(0);
  const glm::vec<4, uint8_t> bytes = glm::clamp(colour, 0.f, 1.f) * 255.f + 0.5f;
  glMemoryBarrier(GL_TEXTURE_UPDATE_BARRIER_BIT);
  glClearTexImage(picture.name(), 0, GL_RGBA, GL_UNSIGNED_BYTE, &bytes);
}

}  // namespace ringlet
