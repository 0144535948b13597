#include "import/parts/hair_likeness.hpp"

#include <algorithm>
#include <numeric>

#include "geometry/fields/surface_samples.hpp"
#include "geometry/mesh_distance.hpp"

namespace ringlet {
namespace {

constexpr size_t kProbes = 400;

template <class Measure>
float meanOver(std::span<const SurfacePoint> points, Measure measure) {
  float sum = 0;
  for (const SurfacePoint& point : points) sum += static_cast<float>(measure(point));
  return sum / static_cast<float>(points.size());
}

// The logarithm of the share of the area that the smaller half of the faces have. Hair is modelled evenly, whereas a
// figure spends its faces on eyes, lips and fingers.
float evenness(const HairSurface& surface) {
  std::vector<float> areas;
  for (const uint32_t face : surface.faces) areas.push_back(areaOf(surface.textured.surface, {&face, 1}));
  std::ranges::sort(areas);
  const double smaller = std::accumulate(areas.begin(), areas.begin() + std::ssize(areas) / 2, 0.0);
  return static_cast<float>(std::log(smaller / (std::accumulate(areas.begin(), areas.end(), 0.0) + 1e-300) + 1e-3));
}

// The share of the surface that has a twin across the best of the three middle planes.
float symmetry(std::span<const SurfacePoint> probes, const MeshDistance& distance) {
  constexpr float kNear = 0.004f;
  float best = 0;
  for (int axis = 0; axis < 3; ++axis) {
    best = std::max(best, meanOver(probes, [&](SurfacePoint point) {
                      point.position[axis] *= -1;
                      return distance.to(point.position, kNear) < kNear;
                    }));
  }
  return best;
}

}  // namespace

float hairLikeness(const HairSurface& surface) {
  constexpr float kSurelyNot = -10;
  if (surface.samples.empty()) return kSurelyNot;
  const TriangleMesh& mesh = surface.mesh;
  const MeshDistance distance(Mesh{mesh.positions, mesh.indices()});
  const auto probes = std::span(surface.samples).first(std::min(kProbes, surface.samples.size()));
  const auto depthUnder = [&](const SurfacePoint& point) {
    const glm::vec3 inward = -mesh.normals[point.triangle];
    return distance.along(point.position + 1e-4f * inward, inward, 1);
  };
  const float locks = surface.lockShare();
  if (!surface.scalp) {
    // With no head to wrap, only long open sheets are hair. A long closed thing may be a sword.
    const float sheets = meanOver(probes, [&](const SurfacePoint& point) { return depthUnder(point) >= 1; });
    return std::max(-1.f, 30 * std::min(locks - 0.1f, sheets - 0.15f));
  }

  const Scalp& scalp = *surface.scalp;
  const Surroundings around(positionsOf(surface.samples), scalp.centre);
  const float opening = around.widestOpening(2);  // at any distance
  const float bulk = meanOver(probes, [&](const SurfacePoint& point) {
    const float depth = depthUnder(point);
    return depth > 0.5f * scalp.radius && depth < 1;
  });
  // A face without its skull is hollow and open as a cap is, but it is symmetric, shallow and less round.
  const float roundness = meanOver(surface.samples, [&](const SurfacePoint& point) {
    return std::abs(glm::dot(unitOrZero(point.position - scalp.centre), mesh.normals[point.triangle]));
  });
  const float mask = std::pow(symmetry(probes, distance), 2.f) * (1 - roundness) * (1 - locks) *
                     std::max(0.f, 0.9f - around.enclosure());

  // A logistic regression on 69 hairstyles and 40 figures, heads and props. Hair wraps the head well, and has a way in.
  return -1.7f + 8.3f * locks + 9.8f * std::min(around.enclosure(), 0.85f) + 10.8f * std::min(opening, 0.5f) +
         3.8f * evenness(surface) - 6.3f * bulk - 160 * mask;
}

}  // namespace ringlet
