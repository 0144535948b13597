#include "geometry/fields/surface_walk.hpp"

namespace ringlet {
namespace {

struct Exit {
  uint32_t edge;
  float distance;
};

// Where the walker leaves its triangle, by another edge than `barred`; or no edge, if that is beyond `distance`.
Exit findExit(const TriangleMesh& mesh, const Walker& walker, uint32_t barred, float distance) {
  Exit exit{kNoIndex, distance};
  for (uint32_t edge = 3 * walker.at.triangle; edge < 3 * walker.at.triangle + 3; ++edge) {
    const glm::vec3 outward = glm::cross(mesh.along(edge), mesh.normals[walker.at.triangle]);
    const float speed = glm::dot(outward, walker.heading);
    const float gap = std::max(0.f, glm::dot(outward, mesh.from(edge) - walker.at.position));
    if (edge != barred && gap < speed * exit.distance) exit = {edge, gap / speed};
  }
  return exit;
}

}  // namespace

float walk(const TriangleMesh& mesh, Walker& walker, float distance, const WalkLimits& limits) {
  constexpr int kMostCrossings = 200;  // a walker that is caught at a vertex would circle it for ever
  const glm::vec3 firstNormal = mesh.normals[walker.at.triangle];
  float left = distance;
  uint32_t barred = kNoIndex;
  for (int crossing = 0; crossing < kMostCrossings; ++crossing) {
    const Exit exit = findExit(mesh, walker, barred, left);
    walker.at.position += exit.distance * walker.heading;
    left -= exit.distance;
    if (exit.edge == kNoIndex) break;

    // Put back on the edge, or rounding errors would grow at every sharp bend.
    const float length = glm::length(mesh.along(exit.edge));
    const glm::vec3 start = mesh.from(exit.edge), edge = mesh.along(exit.edge) / length;
    walker.at.position = start + glm::clamp(glm::dot(walker.at.position - start, edge), 0.f, length) * edge;
    const float along = glm::dot(walker.heading, edge);
    const uint32_t entry = mesh.across[exit.edge];
    if (entry != kNoIndex && glm::dot(mesh.normals[entry / 3], mesh.normals[walker.at.triangle]) >= limits.crease &&
        glm::dot(mesh.normals[entry / 3], firstNormal) >= limits.tilt) {
      walker.at.triangle = entry / 3;
      walker.heading =
          along * edge + std::sqrt(std::max(0.f, 1 - along * along)) * glm::cross(edge, mesh.normals[entry / 3]);
      barred = entry;
    } else if (std::abs(along) > limits.glancing) {
      walker.heading = along > 0 ? edge : -edge;
      barred = exit.edge;
    } else {
      break;
    }
  }
  return distance - left;
}

}  // namespace ringlet
