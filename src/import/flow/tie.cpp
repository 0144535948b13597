#include "import/flow/tie.hpp"

namespace ringlet {

// Just off the scalp, a tail is all in one direction from the head's centre, whereas loose hair is all round it.
std::optional<glm::vec3> findTie(const HairSurface& hair, glm::vec3 up) {
  if (!hair.scalp) return std::nullopt;
  const auto [centre, radius] = *hair.scalp;
  glm::vec3 sum(0);
  float count = 0;
  for (const SurfacePoint& point : hair.samples) {
    const float height = glm::distance(point.position, centre) / radius;
    if (height < 1.45f || height > 1.9f) continue;
    sum += unitOrZero(point.position - centre);
    ++count;
  }
  constexpr float kLeastShare = 0.025f, kLeastFocus = 0.88f;
  if (count < kLeastShare * static_cast<float>(hair.samples.size()) || glm::length(sum) < kLeastFocus * count)
    return std::nullopt;

  // A tail hangs, so it is tied higher up: where the locks on the scalp, and not just its own, are aimed.
  glm::vec3 best = glm::normalize(sum);
  float bestAim = -1;
  for (int step = 0; step <= 8; ++step) {
    const glm::vec3 way = unitOrZero(glm::normalize(sum) + 0.15f * static_cast<float>(step) * up);
    float aim = 0;
    for (const SurfacePoint& point : hair.samples) {
      if (glm::distance(point.position, centre) > 1.45f * radius) continue;
      const Line& lock = hair.locks[point.triangle];
      const glm::vec3 toTie =
          unitOrZero(tangentPart(centre + radius * way - point.position, hair.mesh.normals[point.triangle]));
      aim += lock.strength * std::pow(glm::dot(lock.direction, toTie), 4.f);
    }
    if (aim > bestAim) std::tie(bestAim, best) = std::pair(aim, way);
  }
  return centre + 1.15f * radius * best;
}

std::vector<glm::vec3> towardsTie(const HairSurface& hair, glm::vec3 tie) {
  const TriangleMesh& mesh = hair.mesh;
  const auto [centre, radius] = *hair.scalp;
  // A fringe does not reach the tie, and the tail itself has little on the scalp.
  std::vector<bool> reaches(mesh.pieces.size());
  std::vector<float> areaOnScalp(mesh.pieces.size());
  const auto onScalp = [&, centre = centre, radius = radius](uint32_t triangle) {
    return 1 - glm::smoothstep(1.3f, 1.5f, glm::distance(mesh.centre(triangle), centre) / radius);
  };
  for (uint32_t i = 0; i < mesh.size(); ++i) {
    if (glm::distance(mesh.centre(i), tie) < 0.7f * radius) reaches[mesh.pieceOf[i]] = true;
    areaOnScalp[mesh.pieceOf[i]] += onScalp(i) * mesh.areas[i];
  }
  std::vector<glm::vec3> ways(mesh.size(), glm::vec3(0));
  for (uint32_t i = 0; i < mesh.size(); ++i) {
    const uint32_t piece = mesh.pieceOf[i];
    if (!reaches[piece] || areaOnScalp[piece] < 0.6f * mesh.pieces[piece].area) continue;
    ways[i] = onScalp(i) * unitOrZero(tangentPart(tie - mesh.centre(i), mesh.normals[i]));
  }
  return ways;
}

}  // namespace ringlet
