#include "import/flow/flow.hpp"

#include <algorithm>

#include "import/flow/line_votes.hpp"
#include "import/flow/neighbours.hpp"
#include "import/flow/tie.hpp"
#include "import/flow/uv_charts.hpp"

namespace ringlet {
namespace {

// For each triangle, the gradient of a function of place.
template <class Potential>
std::vector<glm::vec3> gradientsOf(const TriangleMesh& mesh, float weight, Potential potential) {
  std::vector<float> values(mesh.positions.size());
  std::ranges::transform(mesh.positions, values.begin(), potential);
  std::vector<glm::vec3> gradients(mesh.size(), glm::vec3(0));
  for (uint32_t edge = 0; edge < 3 * mesh.size(); ++edge) {
    const float rise = values[mesh.vertexAt(edge)] - values[mesh.vertexAt(edge - edge % 3)];
    gradients[edge / 3] += weight * rise * mesh.cornerGradient(edge);
  }
  return gradients;
}

std::vector<glm::vec3> awayFrom(const MeshDistance& solid, const HairSurface& hair, float weight) {
  return gradientsOf(hair.mesh, weight,
                     [&](glm::vec3 place) { return solid.to(hair.space.leave(place)) / hair.space.scale; });
}

// Down the scalp from its crown, and out from it, as a spike runs.
std::vector<glm::vec3> awayFromCrown(const TriangleMesh& mesh, const Scalp& scalp, glm::vec3 up) {
  return gradientsOf(mesh, 1, [&](glm::vec3 place) {
    const glm::vec3 offset = place - scalp.centre;
    return scalp.radius * std::atan2(glm::length(tangentPart(offset, up)), glm::dot(offset, up)) +
           1.2f * glm::length(offset);
  });
}

// Adds up the clues, and remembers which had most to say along the hair.
void findTipward(Flow& flow, const HairSurface& hair, const FlowClues& clues, const UvCharts& charts,
                 std::span<const glm::vec3> toTie) {
  const TriangleMesh& mesh = hair.mesh;
  std::vector<glm::vec3> lines(mesh.size());
  for (uint32_t i = 0; i < mesh.size(); ++i) {
    lines[i] = mainLine(mesh.interpolate(flow.lines, {i, mesh.centre(i)}), mesh.normals[i]).direction;
  }
  flow.tipward.assign(mesh.size(), glm::vec3(0));
  float loudest = -1;
  const auto add = [&](RootRule rule, std::span<const glm::vec3> ways) {
    float loudness = 0;
    for (uint32_t i = 0; i < mesh.size(); ++i) {
      flow.tipward[i] += ways[i];
      loudness += mesh.areas[i] * std::abs(glm::dot(ways[i], lines[i]));
    }
    if (loudness > loudest) std::tie(loudest, flow.rule) = std::pair(loudness, rule);
  };

  if (!clues.namedRoots.empty()) add(RootRule::NamedRoot, awayFrom(clues.namedRoots, hair, 20));
  // Hair on a head comes back to the shoulders and the cheeks, so there the solids count for less than the scalp.
  if (!clues.solids.empty()) add(RootRule::NearestHead, awayFrom(clues.solids, hair, hair.scalp ? 0.7f : 4));
  if (hair.scalp) {
    std::vector<glm::vec3> ways = awayFromCrown(mesh, *hair.scalp, clues.up);
    for (uint32_t i = 0; i < mesh.size(); ++i) ways[i] = (1 - glm::length(toTie[i])) * ways[i] + 1.5f * toTie[i];
    add(RootRule::NearestMiddle, ways);
  } else {
    add(RootRule::HigherEnd, gradientsOf(mesh, 0.5f, [&](glm::vec3 place) { return -glm::dot(place, clues.up); }));
  }
  const std::vector<glm::vec3> agreed = charts.agreedWay(flow.tipward);
  add(RootRule::UvDirection, agreed);

  // Cards that are swept back over the crown take the cap under them along. They are a small share of its neighbours.
  std::vector<float> doubts(mesh.size());
  for (uint32_t i = 0; i < mesh.size(); ++i) doubts[i] = 1 - std::max(glm::length(agreed[i]), hair.locks[i].strength);
  const std::vector<glm::vec3> near = fromNeighbours(hair, agreed, doubts, 0.15f);
  for (uint32_t i = 0; i < mesh.size(); ++i)
    flow.tipward[i] += std::min(1.4f, 15 * glm::length(near[i])) * unitOrZero(near[i]);
}

}  // namespace

Flow solveFlow(const HairSurface& hair, const FlowClues& clues) {
  // More would carry one lock's direction into the next; less would let the facets show.
  const float radius = hair.scalp ? std::clamp(0.12f * hair.scalp->radius, 0.01f, 0.03f) : 0.03f;
  const Diffusion diffusion(hair.mesh, std::vector(hair.mesh.pieces.size(), radius));
  const std::optional<glm::vec3> tie = findTie(hair, clues.up);
  const std::vector<glm::vec3> toTie = tie ? towardsTie(hair, *tie) : std::vector(hair.mesh.size(), glm::vec3(0));
  std::vector<glm::mat3> votes = lineVotes(hair, diffusion, clues.up, toTie);

  constexpr float kChartVote = 4;
  const UvCharts charts(hair, votes);
  for (uint32_t i = 0; i < votes.size(); ++i) votes[i] += tensorOf({charts.axisAt(i), kChartVote});

  Flow flow{.lines = diffusion.blurred(votes), .rule = RootRule::HigherEnd};
  findTipward(flow, hair, clues, charts, toTie);
  return flow;
}

}  // namespace ringlet
