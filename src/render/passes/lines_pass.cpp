#include "render/passes/lines_pass.hpp"

#include <fmt/format.h>

#include <glm/gtc/type_ptr.hpp>
#include <glm/packing.hpp>

#include "render/fibre.hpp"
#include "render/passes/visibility_buffer.hpp"
#include "ringlet/error.hpp"

namespace ringlet {
namespace {

struct LineVertex {
  glm::vec3 position;
  uint32_t tangent;
};

void checkSegmentCount(const DrawList& list) {
  uint64_t segments = 0;
  for (const Groom& groom : list.grooms) segments += segmentCount(*groom.shape);
  if (segments > kMostLineSegments) {
    throw Error(
        fmt::format("the lines pipeline stores every point, and so draws at most {} segments; this scene has {}",
                    kMostLineSegments, segments));
  }
}

}  // namespace

LinesPass::Strips::Strips(const Placed<Groom>& source) : groom(source) {
  const Strands strands = controlPoints(groom);
  const bool coloured = showsOwnColours(groom);
  const std::span<const glm::vec3> ownColours = strands.colours();
  std::vector<LineVertex> points;
  std::vector<uint32_t> paint;
  points.reserve(strands.points.size() + strands.closed.size());
  for (size_t strand = 0; strand < strands.size(); ++strand) {
    const auto own = strands[strand];
    if (own.size() < 2) continue;
    firsts.push_back(static_cast<GLint>(points.size()));
    counts.push_back(static_cast<GLsizei>(strands.segments(strand) + 1));
    for (size_t k = 0; k <= strands.segments(strand); ++k) {
      const size_t i = k < own.size() ? k : 0;
      const glm::vec3 chord = own[std::min(i + 1, own.size() - 1)] - own[std::max<size_t>(i, 1) - 1];
      points.push_back({own[i], glm::packSnorm4x8(glm::vec4(chord / std::max(glm::length(chord), 1e-30f), 0))});
      if (coloured) paint.push_back(glm::packUnorm4x8({linearFromSrgb(ownColours[strands.starts[strand] + i]), 0}));
    }
  }
  vertices = gl::Buffer(points);
  array.attribute(0, vertices, 3, GL_FLOAT, sizeof(LineVertex), offsetof(LineVertex, position));
  array.attribute(1, vertices, 4, GL_BYTE, sizeof(LineVertex), offsetof(LineVertex, tangent));
  if (!coloured) return;
  colours = gl::Buffer(paint);
  array.attribute(2, colours, 4, GL_UNSIGNED_BYTE, sizeof(uint32_t), 0);
}

bool LinesPass::Strips::holds(const Placed<Groom>& other) const {
  return groom.shape == other.shape && groom.pose == other.pose && groom.curve == other.curve &&
         groom.style == other.style && groom.seed == other.seed && groom.worldFromNode == other.worldFromNode &&
         groom.fibre.storedColours == other.fibre.storedColours;
}

void LinesPass::run(gl::Programs& programs, const DrawList& list, const Frame& frame, const HeadPass& heads,
                    const gl::Texture& picture) {
  checkSegmentCount(list);
  size_t current = 0;
  while (current < std::min(strips_.size(), list.grooms.size()) && strips_[current].holds(list.grooms[current])) {
    ++current;
  }
  strips_.erase(strips_.begin() + current, strips_.end());
  while (strips_.size() < list.grooms.size()) strips_.emplace_back(list.grooms[strips_.size()]);

  clearToBackground(picture, frame);
  depth_.resize(GL_DEPTH_COMPONENT32F, frame.view.size);
  framebuffer_.bind(&picture, &depth_, frame.view.size);
  const float farthest = 1;
  glClearBufferfv(GL_DEPTH, 0, &farthest);
  glEnable(GL_DEPTH_TEST);
  programs.use(variants::lineHeads(heads.hasPaint()));
  if (!list.solids.empty()) {
    const glm::vec4 albedo(list.solids.front().albedo, list.solids.front().colourScale);
    glUniform4fv(1, 1, glm::value_ptr(albedo));
  }
  heads.drawMeshes(0, HeadMesh::Keep::ShapeAndPaint);

  programs.use(variants::lineStrands());
  const Light light = list.lights.empty() ? Light{.colour = glm::vec3(0)} : list.lights.front();
  glUniformMatrix4fv(0, 1, GL_FALSE, glm::value_ptr(frame.packed.clipFromView * frame.viewFromWorld));
  glUniform3fv(1, 1, glm::value_ptr(glm::inverse(frame.viewFromWorld)[3]));
  glUniform3fv(2, 1, glm::value_ptr(glm::normalize(light.direction)));
  glUniform3fv(3, 1, glm::value_ptr(light.colour));
  for (size_t i = 0; i < strips_.size(); ++i) {
    const Strips& strips = strips_[i];
    strips.array.bind();
    glVertexAttrib3fv(2, glm::value_ptr(colourOf(list.grooms[i].fibre)));
    glMultiDrawArrays(GL_LINE_STRIP, strips.firsts.data(), strips.counts.data(), strips.firsts.size());
  }
  glDisable(GL_DEPTH_TEST);
}

}  // namespace ringlet
