#include "import/figure.hpp"

#include <algorithm>

#include "geometry/fields/surface_samples.hpp"

namespace ringlet {

// A figure is thinnest from front to back, and may be as wide as it is tall.
glm::vec3 upOfFigure(glm::vec3 size) {
  if (size.z > 1.6f * size.y && size.z > 0.5f * size.x) return {0, 0, 1};
  return size.x > 2.5f * std::max(size.y, size.z) ? glm::vec3(1, 0, 0) : glm::vec3(0, 1, 0);
}

bool isTallAsFigure(glm::vec3 size) {
  const float depth = std::min({size.x, size.y, size.z});
  return depth > 0 && glm::dot(size, upOfFigure(size)) > 2.2f * depth;
}

std::optional<Scalp> headOfFigure(const HairSurface& hair, const Mesh& solids, glm::vec3 up) {
  const Box bounds = boundsOf(solids.positions);
  if (!isTallAsFigure(bounds.size())) return std::nullopt;
  const UnitSpace space(bounds);
  TriangleSoup body;
  for (const glm::vec3& position : solids.positions) body.positions.push_back(space.enter(position));
  for (const glm::uvec3& corners : solids.triangles) body.triangles.push_back({{corners.x, corners.y, corners.z}});

  // Many characters have no skull under their hair, so both are looked at.
  std::vector<glm::vec3> points = positionsOf(sampleSurface(TriangleMesh(std::move(body)), 3 * hair.samples.size()));
  for (size_t i = 0; i < points.size() / 6; ++i) {
    points[6 * i] = glm::clamp(space.enter(hair.space.leave(hair.samples[i].position)), -2.f, 2.f);
  }
  const std::optional<Scalp> head = findHead(points, up);
  if (!head) return std::nullopt;
  const Scalp scalp{hair.space.enter(space.leave(head->centre)), head->radius * space.scale / hair.space.scale};
  return glm::length(scalp.centre) < 1 + scalp.radius && scalp.radius < 2 ? std::optional(scalp) : std::nullopt;
}

}  // namespace ringlet
