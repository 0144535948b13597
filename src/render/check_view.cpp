#include "render/check_view.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "gl/context.hpp"
#include "gl/objects.hpp"
#include "render/frame.hpp"
#include "ringlet/error.hpp"

namespace ringlet {
namespace {

void requireOfView(bool holds, const char* otherwise) {
  if (!holds) throw UsageError(fmt::format("the view's {}", otherwise));
}

void checkSize(glm::ivec2 size) {
  const int64_t most = std::min(gl::limit(GL_MAX_TEXTURE_SIZE), gl::limit(GL_MAX_FRAMEBUFFER_WIDTH));
  constexpr double kWordsAPixel = 3 + 1. / (shader::TILE * shader::TILE);  // in the visibility buffer, at most
  const auto mostPixels = static_cast<int64_t>(gl::limit(GL_MAX_TEXTURE_BUFFER_SIZE) / kWordsAPixel);
  if ((int64_t{size.x} + shader::TILE) * (int64_t{size.y} + shader::TILE) > mostPixels) {
    throw Error(fmt::format("cannot draw {}x{}: {} allows {} pixels", size.x, size.y, gl::deviceName(), mostPixels));
  }
  if (std::min(size.x, size.y) < 1 || std::max(size.x, size.y) > most) {
    throw Error(
        fmt::format("cannot draw {}x{}: {} allows 1 to {} pixels a side", size.x, size.y, gl::deviceName(), most));
  }
}

void checkHostDepth(GLuint texture, glm::ivec2 size) {
  requireOfView(glIsTexture(texture), "hostDepth is not the name of a texture");
  const auto parameter = [&](GLenum name) {
    GLint value = 0;
    glGetTextureParameteriv(texture, name, &value);
    return value;
  };
  requireOfView(parameter(GL_TEXTURE_TARGET) == GL_TEXTURE_2D,
                "hostDepth must be a GL_TEXTURE_2D; resolve a multisampled one first");
  const auto ofBaseLevel = [&](GLenum name) {
    GLint value = 0;
    glGetTextureLevelParameteriv(texture, parameter(GL_TEXTURE_BASE_LEVEL), name, &value);
    return value;
  };
  const glm::ivec2 own(ofBaseLevel(GL_TEXTURE_WIDTH), ofBaseLevel(GL_TEXTURE_HEIGHT));
  if (own != size) {
    throw UsageError(fmt::format("the view is {}x{}, but its hostDepth is {}x{}", size.x, size.y, own.x, own.y));
  }
  requireOfView(ofBaseLevel(GL_TEXTURE_DEPTH_SIZE) > 0 || ofBaseLevel(GL_TEXTURE_INTERNAL_FORMAT) == GL_R32F,
                "hostDepth must have a depth format, or be GL_R32F");
  requireOfView(
      parameter(GL_TEXTURE_SWIZZLE_R) == GL_RED && parameter(GL_DEPTH_STENCIL_TEXTURE_MODE) == GL_DEPTH_COMPONENT,
      "hostDepth must give its depth in red, but it is swizzled or set to give its stencil");
}

}  // namespace

// The comparisons are written so that NaN fails them.
void checkView(const View& view) {
  checkSize(view.size);
  requireOfView(view.draft > 0 && view.draft <= 1, "draft must be above 0, and at most 1");
  requireOfView(view.shadowDetail >= 0.25f && view.shadowDetail <= 4, "shadowDetail must be from 0.25 to 4");
  requireOfView(std::abs(view.exposure) <= 64, "exposure must be from -64 to 64 stops");
  requireOfView(std::isfinite(glm::dot(view.background, glm::vec4(1))), "background must be finite");
  requireOfView(view.outputs != Outputs{.picture = false}, "outputs are all turned off");
  if (view.hostDepth != 0) checkHostDepth(view.hostDepth, view.size);
}

}  // namespace ringlet
