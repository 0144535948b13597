#include "render/passes/lines_pass.hpp"

#include <fmt/format.h>

#include <glm/gtc/color_space.hpp>
#include <glm/gtc/packing.hpp>
#include <glm/gtc/type_ptr.hpp>
#include <glm/packing.hpp>

#include "render/fibre.hpp"
#include "ringlet/error.hpp"
#include "ringlet/renderer.hpp"

namespace ringlet {
namespace {

struct LineVertex {
  glm::vec3 position;
  uint32_t tangent;
};

// Ten bits of the linear colour's square root tell all 8-bit sRGB values apart, and take one product to unpack.
uint32_t packLineColour(glm::vec3 srgb) {
  return glm::packUnorm3x10_1x2({glm::sqrt(glm::max(glm::convertSRGBToLinear(srgb), 0.f)), 0});
}

void checkSegmentCount(const DrawList& list) {
  uint64_t segments = 0;
  for (const Groom& groom : list.grooms) segments += segmentCount(*groom.shape);
  if (segments > kMostLineSegments) {
    throw Error(
        fmt::format("the lines pipeline stores every point, and so draws at most {} segments; this scene has {}",
                    kMostLineSegments, segments));
  }
}

// Gives the current program the first light. A point or a spot is taken as a sun, as it is seen from the scene's
// middle.
void setFirstLight(const gl::Programs& programs, const DrawList& list, const Frame& frame, const glm::mat3& fromView) {
  const shader::PackedLight& light = frame.lights.front();
  const glm::vec3 way = light.position.w == 0
                            ? light.direction
                            : light.position - frame.projection.viewFromWorld * glm::vec4(list.bounds.centre(), 1);
  programs.set<glm::vec3>("toLight", fromView * glm::normalize(way));
  programs.set<glm::vec3>("lightColour", glm::vec3(light.colour) / glm::dot(way, way));
}

// A system resets a GPU that spends seconds on one command.
void drawInParts(std::span<const GLint> firsts, std::span<const GLsizei> counts) {
  constexpr GLint kPointsAPart = 10'000'000;
  while (!firsts.empty()) {
    const size_t strips = std::ranges::lower_bound(firsts, firsts.front() + kPointsAPart) - firsts.begin();
    glMultiDrawArrays(GL_LINE_STRIP, firsts.data(), counts.data(), static_cast<GLsizei>(strips));
    firsts = firsts.subspan(strips);
    counts = counts.subspan(strips);
    if (!firsts.empty()) glFlush();
  }
}

}  // namespace

LinesPass::Strips::Strips(const Placed<Groom>& source) : groom(source), pose(source) {
  groom.points = {};
  groom.pose.reset();
  const Strands strands = controlPoints(source);
  const bool coloured = showsOwnColours(groom);
  const std::span<const glm::vec3> ownColours = strands.colours();
  std::vector<LineVertex> points;
  std::vector<uint32_t> vertexColours;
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
      if (coloured) vertexColours.push_back(packLineColour(ownColours[strands.starts[strand] + i]));
    }
  }
  vertices = gl::Buffer(points);
  array.attribute(0, vertices, 3, GL_FLOAT, sizeof(LineVertex), offsetof(LineVertex, position));
  array.attribute(1, vertices, 4, GL_BYTE, sizeof(LineVertex), offsetof(LineVertex, tangent));
  if (!coloured) return;
  colours = gl::Buffer(vertexColours);
  array.attribute(2, colours, 4, GL_UNSIGNED_INT_2_10_10_10_REV, sizeof(uint32_t), 0);
}

bool LinesPass::Strips::holds(const Placed<Groom>& other) const {
  return groom.shape == other.shape && pose == PoseStamp(other) && groom.curve == other.curve &&
         groom.style == other.style && groom.seed == other.seed && groom.worldFromNode == other.worldFromNode &&
         groom.fibre.storedColours == other.fibre.storedColours;
}

void LinesPass::update(const DrawList& list) {
  checkSegmentCount(list);
  size_t current = 0;
  while (current < std::min(strips_.size(), list.grooms.size()) && strips_[current].holds(list.grooms[current])) {
    ++current;
  }
  strips_.erase(strips_.begin() + current, strips_.end());
  while (strips_.size() < list.grooms.size()) strips_.emplace_back(list.grooms[strips_.size()]);
}

bool LinesPass::canDrawPicture(const Frame& frame) {
  const View& view = frame.view;
  return view.outputs == Outputs{} && !frame.backdrop.sky &&
         (view.tonemap == Tonemap::Filmic || view.tonemap == Tonemap::None);
}

void LinesPass::drawPicture(gl::Programs& programs, const DrawList& list, const Frame& frame, const SolidPass& solids,
                            const gl::Texture& picture) {
  draw(programs, list, frame, solids, picture, frame.view.tonemap);
}

Shaded LinesPass::drawLight(gl::Programs& programs, const DrawList& list, const Frame& frame, const SolidPass& solids) {
  light_.resize(GL_RGBA16F, frame.view.size);
  light_.clear(glm::vec4(0));
  draw(programs, list, frame, solids, light_, std::nullopt);
  return {.light = light_, .depths = &target_.depth()};
}

// With no tone map, it draws linear light.
void LinesPass::draw(gl::Programs& programs, const DrawList& list, const Frame& frame, const SolidPass& solids,
                     const gl::Texture& target, std::optional<Tonemap> tonemap) {
  update(list);
  target_.begin(programs, frame, DepthTarget::Holds::Colour, target);
  if (const auto first = std::ranges::find_if(list.solids, &Solid::visible); first != list.solids.end()) {
    programs.use(variants::lineSolids(frame.colouredSolids, tonemap));
    programs.set<glm::vec4>("plain", {first->albedo, first->colourScale});
    setFirstLight(programs, list, frame, glm::mat3(1));
    solids.drawMeshes(programs, 0, SolidPass::SeenBy::Camera);
  }
  programs.use(variants::lineStrands(!tonemap));
  drawStrips(programs, list, frame);
  DepthTarget::end();
}

void LinesPass::drawStrips(const gl::Programs& programs, const DrawList& list, const Frame& frame) const {
  const glm::vec4 eye = frame.projection.orthographic ? glm::vec4(0, 0, -1, 0) : glm::vec4(0, 0, 0, 1);
  programs.set<glm::mat4>("clipFromWorld", frame.packed.clipFromView * frame.projection.viewFromWorld);
  programs.set<glm::vec4>("eye", glm::inverse(frame.projection.viewFromWorld) * eye);
  setFirstLight(programs, list, frame, glm::inverse(frame.projection.viewFromWorld));
  for (size_t i = 0; i < strips_.size(); ++i) {
    const Strips& strips = strips_[i];
    strips.array.bind();
    glVertexAttrib3fv(2, glm::value_ptr(glm::sqrt(colourOf(list.grooms[i].fibre))));
    drawInParts(strips.firsts, strips.counts);
  }
}

}  // namespace ringlet
