#include "render/passes/backdrop_pass.hpp"

#include <glm/matrix.hpp>

#include "render/variants.hpp"
#include "scene/sky.hpp"

namespace ringlet {

void BackdropPass::run(gl::Programs& programs, const Frame& frame, const gl::Texture& colour,
                       const gl::Texture& picture) {
  const Environment& backdrop = frame.backdrop;
  if (!backdrop.sky) {
    *this = {};
    return;
  }
  if (sky_ != backdrop.sky) {
    const glm::ivec2 size = backdrop.sky->size;
    texture_.resize(GL_RGB9_E5, size);
    glTextureSubImage2D(texture_.name(), 0, 0, 0, size.x, size.y, GL_RGB, GL_UNSIGNED_INT_5_9_9_9_REV,
                        backdrop.sky->picture.data());
    glTextureParameteri(texture_.name(), GL_TEXTURE_WRAP_S, GL_REPEAT);
    sky_ = backdrop.sky;
  }
  texture_.bindSampler(shader::INPUT_TEXTURE);
  colour.bindImage(shader::COLOUR_IMAGE);
  picture.bindImage(shader::OUTPUT_IMAGE);
  programs.use(variants::backdrop(frame.view.tonemap));
  const glm::mat3 skyFromView = glm::inverse(glm::mat3(frame.projection.viewFromWorld) * backdrop.worldFromSky);
  programs.set<glm::mat3>("skyFromView", skyFromView);
  programs.set<float>("strength", backdrop.strength);
  const glm::ivec2 tiles = (frame.view.size + shader::TILE - 1) / shader::TILE;
  glDispatchCompute(tiles.x, tiles.y, 1);
}

}  // namespace ringlet
