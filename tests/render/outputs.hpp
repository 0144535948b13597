#pragma once

#include <glad/gl.h>

#include "render/gpu.hpp"

namespace ringlet::test {

constexpr Pipeline kAllPipelines[] = {Pipeline::Compute, Pipeline::Tessellation, Pipeline::Lines};

// The linear colour and the depth of one frame, bottom row first.
struct LinearFrame {
  glm::ivec2 size;
  std::vector<glm::vec4> colour;
  std::vector<float> depth;

  size_t indexOf(glm::ivec2 pixel) const { return static_cast<size_t>(pixel.y) * size.x + pixel.x; }
  glm::vec2 middleOf(size_t index) const { return glm::vec2(index % size.x, index / size.x) + 0.5f; }

  glm::vec4 sum() const {
    glm::dvec4 total(0);
    for (const glm::vec4& pixel : colour) total += pixel;
    return total;
  }

  glm::vec2 centroid() const {
    glm::vec2 total(0);
    for (size_t i = 0; i < colour.size(); ++i) total += colour[i].a * middleOf(i);
    return total / sum().a;
  }
};

inline LinearFrame drawLinearWithHistory(Renderer& renderer, const Scene& scene, View view, uint32_t frames = 1) {
  view.outputs.colour = view.outputs.depth = true;
  for (uint32_t frame = 0; frame < frames; ++frame) renderer.draw(scene, view, frame);
  const size_t pixels = static_cast<size_t>(view.size.x) * view.size.y;
  LinearFrame frame{view.size, std::vector<glm::vec4>(pixels), std::vector<float>(pixels)};
  glGetTextureImage(renderer.colour(), 0, GL_RGBA, GL_FLOAT, pixels * sizeof(glm::vec4), frame.colour.data());
  glGetTextureImage(renderer.depth(), 0, GL_RED, GL_FLOAT, pixels * sizeof(float), frame.depth.data());
  return frame;
}

inline LinearFrame drawLinear(Renderer& renderer, const Scene& scene, const View& view, uint32_t frames = 1) {
  renderer.resetHistory();
  return drawLinearWithHistory(renderer, scene, view, frames);
}

// What OpenGL makes of a point with this camera: its pixel, and the value in the depth buffer.
inline glm::vec3 windowPlaceOf(const View& view, glm::vec3 point) {
  const glm::dvec4 clip =
      glm::dmat4(view.camera.clipFromView) * glm::dmat4(view.camera.viewFromWorld) * glm::dvec4(point, 1);
  const glm::dvec3 unit = glm::dvec3(clip) / clip.w / 2. + 0.5;
  return {glm::dvec2(unit) * glm::dvec2(view.size),
          view.camera.clipDepth == ClipDepth::ZeroToOne ? clip.z / clip.w : unit.z};
}

inline Groom straightStrand(glm::vec3 from, glm::vec3 to, float width) {
  Strands strands;
  strands.add(std::vector{from, to});
  return storedGroom(strands, width, curve::Type("linear"));
}

}  // namespace ringlet::test
