#include "import/flow/line_votes.hpp"

#include <algorithm>
#include <map>

#include "geometry/fields/texture.hpp"
#include "import/flow/neighbours.hpp"

namespace ringlet {
namespace {

// The most that each vote counts, against 1 for a clear lock.
constexpr float kGrooveVote = 0.6f, kStreakVote = 1.5f, kNeighbourVote = 0.4f, kCombVote = 0.13f;

void addGrooves(const HairSurface& hair, const Diffusion& diffusion, std::vector<glm::mat3>& votes) {
  // Bends are weighed against the head's own.
  const float radius = hair.scalp ? hair.scalp->radius : 0.25f;
  const std::vector<Line> lines = grooves(hair.mesh, diffusion);
  for (size_t i = 0; i < votes.size(); ++i) {
    votes[i] += tensorOf({lines[i].direction, kGrooveVote * glm::smoothstep(0.4f, 3.f, lines[i].strength * radius)});
  }
}

void addStreaks(const HairSurface& hair, std::vector<glm::mat3>& votes) {
  std::map<const Image*, Streaks> known;
  for (uint32_t triangle = 0; triangle < hair.mesh.size(); ++triangle) {
    const Material& material = hair.materialOf(triangle);
    const Image* image = material.opacityMap ? material.opacityMap.get() : material.colourMap.get();
    if (!image) continue;
    const Streaks& streaks = known.try_emplace(image, *image).first->second;
    const auto [direction, clarity] = streaks.at(hair.mesh.uvAt({triangle, hair.mesh.centre(triangle)}));
    const auto [byU, byV] = hair.mesh.uvTangents(triangle);
    const float strength = kStreakVote * glm::smoothstep(0.2f, 0.7f, clarity);
    votes[triangle] += tensorOf({unitOrZero(direction.x * byU + direction.y * byV), strength});
  }
}

void addNeighbours(const HairSurface& hair, std::vector<glm::mat3>& votes) {
  std::vector<float> doubts(votes.size());
  std::vector<glm::mat3> clear(votes.size());
  for (size_t i = 0; i < votes.size(); ++i) {
    const Line line = mainLine(votes[i], hair.mesh.normals[i]);
    doubts[i] = 1 - 2 * line.strength;
    clear[i] = tensorOf({line.direction, glm::smoothstep(0.4f, 1.f, line.strength)});
  }
  const std::vector<glm::mat3> near = fromNeighbours(hair, clear, doubts, 0.1f);
  for (size_t i = 0; i < votes.size(); ++i) {
    // Sparse cards are a small share of what is near, and still say all there is to say.
    const Line line = mainLine(near[i], hair.mesh.normals[i]);
    votes[i] += tensorOf({line.direction, std::min(kNeighbourVote, 2 * line.strength)});
  }
}

void addCombing(const HairSurface& hair, glm::vec3 up, std::span<const glm::vec3> toTie,
                std::vector<glm::mat3>& votes) {
  for (uint32_t triangle = 0; triangle < hair.mesh.size(); ++triangle) {
    // Away from a point well above the crown.
    const glm::vec3 away =
        hair.scalp ? hair.mesh.centre(triangle) - (hair.scalp->centre + 3 * hair.scalp->radius * up) : -up;
    const glm::vec3 down = tangentPart(unitOrZero(away), hair.mesh.normals[triangle]);
    const float tied = glm::length(toTie[triangle]);
    votes[triangle] += tensorOf({unitOrZero(down), kCombVote * (1 - tied) * std::min(1.f, 4 * glm::length(down))}) +
                       tensorOf({unitOrZero(toTie[triangle]), kCombVote * tied});
  }
}

}  // namespace

std::vector<glm::mat3> lineVotes(const HairSurface& hair, const Diffusion& diffusion, glm::vec3 up,
                                 std::span<const glm::vec3> toTie) {
  std::vector<glm::mat3> votes(hair.mesh.size());
  // The lip of a thick shell looks faintly like a lock, and must not outvote the comb.
  std::ranges::transform(hair.locks, votes.begin(), [](const Line& lock) {
    return tensorOf({lock.direction, lock.strength * glm::smoothstep(0.f, 0.6f, lock.strength)});
  });
  addGrooves(hair, diffusion, votes);
  addStreaks(hair, votes);
  addNeighbours(hair, votes);
  addCombing(hair, up, toTie, votes);
  return votes;
}

}  // namespace ringlet
