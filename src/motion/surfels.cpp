#include "motion/surfels.hpp"

#include <algorithm>
#include <cmath>
#include <unordered_set>

#include "geometry/mesh_distance.hpp"

namespace ringlet {
namespace {

// Zero for a triangle with no area.
glm::vec3 unitNormalOf(glm::uvec3 corners, std::span<const glm::vec3> positions) {
  const glm::vec3 first = positions[corners.x];
  const glm::dvec3 area =
      glm::cross(glm::dvec3(positions[corners.y] - first), glm::dvec3(positions[corners.z] - first));
  return area / std::max(glm::length(area), 1e-300);
}

// Whether the mesh hides the point from five of six directions. They lean a little, so that none runs along an edge.
bool isEnclosed(const MeshDistance& surface, glm::vec3 point) {
  constexpr glm::vec3 kAxes[] = {{1, 0.011f, 0.007f}, {0.013f, 1, 0.005f}, {0.003f, 0.017f, 1}};
  constexpr float kEndless = std::numeric_limits<float>::max();
  int open = 0;
  for (int i = 0; i < 6 && open < 2; ++i) {
    open += surface.along(point, i < 3 ? kAxes[i] : -kAxes[i - 3], kEndless) == kEndless ? 1 : 0;
  }
  return open < 2;
}

// A cell of a grid and the axis that a normal is nearest to, so that both sides of a thin part are kept.
uint64_t cellKey(glm::vec3 cell, glm::vec3 normal) {
  const glm::vec3 size = glm::abs(normal);
  const int axis = size.x > std::max(size.y, size.z) ? 0 : size.y > size.z ? 1 : 2;
  const glm::uvec3 whole = glm::max(cell, 0.f);
  return uint64_t{whole.x} << 43 | uint64_t{whole.y} << 23 | whole.z << 3 | axis << 1 | (normal[axis] < 0 ? 1 : 0);
}

// Visits places no more than `step` apart all over a triangle. They are in rows along its longest edge, so that a long
// thin triangle gets few.
template <class Visit>
void forEachPlace(glm::uvec3 corners, std::span<const glm::vec3> positions, float step, Visit visit) {
  const auto edge = [&](int from) {
    return glm::distance(positions[corners[from]], positions[corners[(from + 1) % 3]]);
  };
  while (edge(0) < std::max(edge(1), edge(2))) corners = {corners.y, corners.z, corners.x};
  const int rows = static_cast<int>(std::min(edge(1), edge(2)) / step) + 1;
  for (int row = 0; row < rows; ++row) {
    const float height = (static_cast<float>(row) + 0.4f) / static_cast<float>(rows);
    const int count = static_cast<int>((1 - height) * edge(0) / step) + 1;
    for (int i = 0; i < count; ++i) {
      const float along = (1 - height) * (static_cast<float>(i) + 0.5f) / static_cast<float>(count);
      visit(MeshPlace{corners, {1 - height - along, along, height}});
    }
  }
}

}  // namespace

std::vector<MeshPlace> outerPlaces(const Mesh& mesh, float spacing) {
  const MeshDistance surface(mesh);
  const glm::vec3 origin = boundsOf(mesh.positions).low;
  std::unordered_set<uint64_t> taken;
  std::vector<MeshPlace> places;
  for (const glm::uvec3& corners : mesh.triangles) {
    const glm::vec3 normal = unitNormalOf(corners, mesh.positions);
    if (normal == glm::vec3(0)) continue;
    forEachPlace(corners, mesh.positions, spacing / 2, [&](const MeshPlace& place) {
      const glm::vec3 point = place.in(mesh.positions), aside = 0.1f * spacing * normal;
      if (!taken.insert(cellKey((point - origin) / spacing, normal)).second) return;
      const bool solidBehind = isEnclosed(surface, point - aside);
      if (solidBehind == isEnclosed(surface, point + aside)) return;
      MeshPlace& kept = places.emplace_back(place);
      if (solidBehind) return;
      std::swap(kept.corners.y, kept.corners.z);
      std::swap(kept.weights.y, kept.weights.z);
    });
  }
  return places;
}

void surfelsAt(std::span<const MeshPlace> places, std::span<const glm::vec3> positions, std::vector<Surfel>& surfels) {
  surfels.clear();
  for (const MeshPlace& place : places)
    surfels.push_back({place.in(positions), unitNormalOf(place.corners, positions)});
}

}  // namespace ringlet
