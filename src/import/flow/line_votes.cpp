#include "import/flow/line_votes.hpp"

#include <algorithm>
#include <map>

#include "geometry/point_index.hpp"
#include "geometry/surface_samples.hpp"
#include "geometry/texture.hpp"

namespace ringlet {
namespace {

// The most that each vote counts, against 1 for a clear lock.
constexpr float kGrooveVote = 0.6f, kStreakVote = 1.5f, kNeighbourVote = 0.6f, kCombVote = 0.1f;

void addGrooves(const HairSurface& hair, const Diffusion& diffusion, std::vector<glm::mat3>& votes) {
  // Bends are weighed against the head's own. The nape and the inside of a shell are hollow too, but gently.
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

// A bare cap runs as the cards that lie on it do.
void addNeighbours(const HairSurface& hair, std::vector<glm::mat3>& votes) {
  constexpr float kReach = 0.07f;
  const TriangleMesh& mesh = hair.mesh;
  const std::vector<glm::mat3> own = votes;
  const PointIndex index(positionsOf(hair.samples));
  std::vector<uint32_t> near;
  for (uint32_t triangle = 0; triangle < mesh.size(); ++triangle) {
    const float doubt = 1 - 2 * mainLine(own[triangle], mesh.normals[triangle]).strength;
    if (doubt <= 0) continue;
    const glm::vec3 centre = mesh.centre(triangle);
    index.within(centre, kReach, near);
    glm::mat3 sum(0);
    float weights = 1;
    for (const uint32_t i : near) {
      const float weight = 1 - glm::distance(centre, hair.samples[i].position) / kReach;
      sum += weight * own[hair.samples[i].triangle];
      weights += weight;
    }
    votes[triangle] += kNeighbourVote * doubt / weights * sum;
  }
}

void addCombing(const HairSurface& hair, glm::vec3 up, std::vector<glm::mat3>& votes) {
  for (uint32_t triangle = 0; triangle < hair.mesh.size(); ++triangle) {
    // Away from a point well above the crown.
    const glm::vec3 away =
        hair.scalp ? hair.mesh.centre(triangle) - (hair.scalp->centre + 3 * hair.scalp->radius * up) : -up;
    const glm::vec3 down = tangentPart(unitOrZero(away), hair.mesh.normals[triangle]);
    votes[triangle] += tensorOf({unitOrZero(down), kCombVote * std::min(1.f, 4 * glm::length(down))});
  }
}

}  // namespace

std::vector<glm::mat3> lineVotes(const HairSurface& hair, const Diffusion& diffusion, glm::vec3 up) {
  std::vector<glm::mat3> votes(hair.mesh.size());
  std::ranges::transform(hair.locks, votes.begin(), tensorOf);
  addGrooves(hair, diffusion, votes);
  addStreaks(hair, votes);
  addNeighbours(hair, votes);
  addCombing(hair, up, votes);
  return votes;
}

}  // namespace ringlet
