#include "geometry/fields/surface_samples.hpp"

#include <random>

namespace ringlet {

std::vector<SurfacePoint> sampleSurface(const TriangleMesh& mesh, size_t count) {
  std::vector<SurfacePoint> points;
  double due = 0.5;
  for (uint32_t triangle = 0; triangle < mesh.size(); ++triangle) {
    due += static_cast<double>(count) * mesh.areas[triangle] / mesh.area;
    while (static_cast<double>(points.size() + 1) <= due) {
      // Roberts's R2 sequence, folded into the triangle.
      glm::vec2 place = glm::fract(0.5 + static_cast<double>(points.size()) * glm::dvec2(0.7548776662, 0.5698402910));
      if (place.x + place.y > 1) place = 1.f - place;
      points.push_back({triangle, mesh.from(3 * triangle) + place.x * mesh.along(3 * triangle) -
                                      place.y * mesh.along(3 * triangle + 2)});
    }
  }
  // Not std::shuffle, which differs between libraries.
  std::mt19937 random(1);
  for (size_t i = points.size(); i > 1; --i) std::swap(points[i - 1], points[random() % i]);
  return points;
}

std::vector<glm::vec3> positionsOf(std::span<const SurfacePoint> points) {
  std::vector<glm::vec3> positions;
  positions.reserve(points.size());
  for (const SurfacePoint& point : points) positions.push_back(point.position);
  return positions;
}

}  // namespace ringlet
