#include "import/flow/uv_charts.hpp"

#include "geometry/disjoint_sets.hpp"

namespace ringlet {
namespace {

glm::vec2 uvAtCorner(const TriangleMesh& mesh, uint32_t edge) { return mesh.triangles[edge / 3].uvs[edge % 3]; }

bool isInsideChart(const HairSurface& hair, uint32_t edge) {
  const TriangleMesh& mesh = hair.mesh;
  const uint32_t other = mesh.across[edge];
  const auto meets = [&](uint32_t a, uint32_t b) {
    return glm::distance(uvAtCorner(mesh, a), uvAtCorner(mesh, TriangleMesh::next(b))) < 1e-5f;
  };
  return other != kNoIndex && meets(edge, other) && meets(other, edge) &&
         hair.materialIndexOf(edge / 3) == hair.materialIndexOf(other / 3);
}

// Sums over a chart, or over all those of a material.
struct Tally {
  glm::vec2 agreement{0.f};  // of the votes with U and with V, as cosines of twice the angle
  float votes = 0;
  float squareness = 0;  // of the border in the texture, as cosines of four times the angle
  float border = 0;

  bool isRectangle() const { return squareness > 0.7f * border; }
};

void addTriangle(Tally& tally, const HairSurface& hair, uint32_t triangle, const glm::mat3& votes) {
  const TriangleMesh& mesh = hair.mesh;
  const Line line = mainLine(votes, mesh.normals[triangle]);
  const auto tangents = mesh.uvTangents(triangle);
  for (int axis = 0; axis < 2; ++axis) {
    const float cosine = glm::dot(line.direction, unitOrZero(tangents[axis]));
    tally.agreement[axis] += mesh.areas[triangle] * line.strength * (2 * cosine * cosine - 1);
  }
  tally.votes += mesh.areas[triangle] * line.strength;
  for (uint32_t edge = 3 * triangle; edge < 3 * triangle + 3; ++edge) {
    if (isInsideChart(hair, edge)) continue;
    const glm::vec2 step = uvAtCorner(mesh, TriangleMesh::next(edge)) - uvAtCorner(mesh, edge);
    tally.squareness += glm::length(step) * std::cos(4 * std::atan2(step.y, step.x));
    tally.border += glm::length(step);
  }
}

// A rectangle is a card even if it is as wide as it is long, and runs as the material's other cards do.
std::optional<int> hairAxisOf(const Tally& chart, float area, const Tally& rectangles) {
  if (chart.votes <= 0) return std::nullopt;
  constexpr float kCustom = 0.7f;  // of a clear lock's vote
  const glm::vec2 custom =
      chart.isRectangle() ? kCustom * rectangles.agreement / (rectangles.votes + 1e-20f) : glm::vec2(0);
  const glm::vec2 score = chart.agreement / area + custom;
  const int axis = score.x > score.y ? 0 : 1;
  const bool fits =
      chart.isRectangle() ? score[axis] > 0.3f * chart.votes / area : chart.agreement[axis] > 0.8f * chart.votes;
  return fits ? std::optional(axis) : std::nullopt;
}

}  // namespace

UvCharts::UvCharts(const HairSurface& hair, std::span<const glm::mat3> votes) : hair_(hair) {
  const TriangleMesh& mesh = hair.mesh;
  DisjointSets joined(mesh.size());
  for (uint32_t edge = 0; edge < 3 * mesh.size(); ++edge) {
    if (isInsideChart(hair, edge)) joined.join(edge / 3, mesh.across[edge] / 3);
  }
  chartOf_ = joined.numbered();

  std::vector<Tally> tallies, rectangles(hair.textured.materials.size());
  for (uint32_t triangle = 0; triangle < mesh.size(); ++triangle) {
    const uint32_t chart = chartOf_[triangle];
    if (chart == charts_.size()) {
      charts_.push_back({.material = hair.materialIndexOf(triangle)});
      tallies.emplace_back();
    }
    charts_[chart].area += mesh.areas[triangle];
    addTriangle(tallies[chart], hair, triangle, votes[triangle]);
  }
  for (size_t i = 0; i < charts_.size(); ++i) {
    if (!tallies[i].isRectangle()) continue;
    rectangles[charts_[i].material].agreement += tallies[i].agreement;
    rectangles[charts_[i].material].votes += tallies[i].votes;
  }
  for (size_t i = 0; i < charts_.size(); ++i) {
    charts_[i].axis = hairAxisOf(tallies[i], charts_[i].area, rectangles[charts_[i].material]);
  }
}

glm::vec3 UvCharts::axisAt(uint32_t triangle) const {
  const std::optional<int> axis = charts_[chartOf_[triangle]].axis;
  return axis ? unitOrZero(hair_.mesh.uvTangents(triangle)[*axis]) : glm::vec3(0);
}

std::vector<glm::vec3> UvCharts::agreedWay(std::span<const glm::vec3> tipward) const {
  const TriangleMesh& mesh = hair_.mesh;
  std::vector<float> ofChart(charts_.size());
  for (uint32_t triangle = 0; triangle < mesh.size(); ++triangle) {
    ofChart[chartOf_[triangle]] += mesh.areas[triangle] * glm::dot(tipward[triangle], axisAt(triangle));
  }
  // For each material and axis: the sum of its charts' leanings, and of their sizes.
  std::vector<std::array<glm::vec2, 2>> customs(hair_.textured.materials.size(), {glm::vec2(0), glm::vec2(0)});
  for (size_t i = 0; i < charts_.size(); ++i) {
    customs[charts_[i].material][charts_[i].axis.value_or(0)] += glm::vec2(ofChart[i], std::abs(ofChart[i]));
  }
  std::vector<glm::vec3> ways(mesh.size());
  for (uint32_t triangle = 0; triangle < mesh.size(); ++triangle) {
    const Chart& chart = charts_[chartOf_[triangle]];
    const glm::vec2 custom = customs[chart.material][chart.axis.value_or(0)];
    // With no head to go by, roots are at the top of the texture.
    const float usual = hair_.scalp ? custom.x / (custom.y + 1e-20f) : chart.axis == 1 ? -1.f : 0.f;
    constexpr float kCustom = 1;  // as strong as the slope of a scalp, but not as hair that hangs free
    const float leaning = ofChart[chartOf_[triangle]] / chart.area + kCustom * usual;
    ways[triangle] = std::clamp(3 * leaning, -1.f, 1.f) * axisAt(triangle);
  }
  return ways;
}

}  // namespace ringlet
