#include "import/up_axis.hpp"

#include <algorithm>

#include "geometry/fields/surface_samples.hpp"
#include "import/figure.hpp"

namespace ringlet {
namespace {

// From the middle of the solids to that of the hair, and of length 1 if they are a whole figure. A bare head says
// nothing.
glm::vec3 fromBodyToHair(const HairSurface& hair, const Mesh& solids) {
  glm::vec3 moment(0);
  float area = 0;
  for (const glm::uvec3& triangle : solids.triangles) {
    const auto corner = [&](int i) { return glm::clamp(hair.space.enter(solids.positions[triangle[i]]), -1e3f, 1e3f); };
    const float size = glm::length(glm::cross(corner(1) - corner(0), corner(2) - corner(0)));
    moment += size * (corner(0) + corner(1) + corner(2)) / 3.f;
    area += size;
  }
  if (area == 0) return glm::vec3(0);
  const Scalp scalp = hair.scalp.value_or(Scalp{glm::vec3(0), 0.25f});
  const glm::vec3 rise = scalp.centre - moment / area;
  const glm::vec3 size = boundsOf(solids.positions).size();
  const glm::vec3 way = isTallAsFigure(size) ? upOfFigure(size) * glm::dot(upOfFigure(size), rise) : rise;
  return unitOrZero(way) * glm::smoothstep(0.5f, 3.f, glm::length(way) / scalp.radius);
}

// How well the hair hangs along an axis: its locks run along it, and its surface faces away from it. 0 for no better
// than any other.
float hangingAlong(const HairSurface& hair, glm::vec3 axis) {
  const auto squared = [&](glm::vec3 way) { return glm::dot(way, axis) * glm::dot(way, axis) - 1.f / 3; };
  float sum = 0;
  for (const SurfacePoint& point : hair.samples) {
    const Line& lock = hair.locks[point.triangle];
    sum += lock.strength * squared(lock.direction) - squared(hair.mesh.normals[point.triangle]);
  }
  return sum / static_cast<float>(std::max<size_t>(hair.samples.size(), 1));
}

}  // namespace

// The scores are log odds. The weights of the neck, the hang and the height are rounded from a fit to 70 public
// hairstyles. The rest are estimates.
glm::vec3 guessUpAxis(const HairSurface& hair, const Mesh& solids) {
  struct Choice {
    glm::vec3 axis;
    float score;  // at first, how common it is in real files
  };
  Choice choices[] = {{{0, 1, 0}, 0},  {{0, 0, 1}, -1},     {{0, -1, 0}, -2.5f},
                      {{1, 0, 0}, -3}, {{0, 0, -1}, -3.5f}, {{-1, 0, 0}, -3.5f}};
  const glm::vec3 body = fromBodyToHair(hair, solids);
  const glm::vec3 centre = hair.scalp ? hair.scalp->centre : glm::vec3(0);
  const Surroundings around(positionsOf(hair.samples), centre);
  // A hairstyle that was cut from a standing figure is still at its height.
  const glm::vec3 place = hair.space.centre / hair.space.scale + centre;
  const glm::vec3 height =
      hair.scalp ? glm::vec3(glm::dvec3(place) / (glm::length(glm::dvec3(place)) + 0.5)) : glm::vec3(0);
  const glm::vec3 size = boundsOf(solids.positions).size();
  for (auto& [axis, score] : choices) {
    if (isTallAsFigure(size) && axis == upOfFigure(size)) score += 4;
    const float neck = hair.scalp ? 1 - around.coverTowards(-axis) : 0;
    score += 6 * neck + 6 * hangingAlong(hair, axis) + 4 * glm::dot(height, axis) + 15 * glm::dot(body, axis);
  }
  return std::ranges::max(choices, {}, &Choice::score).axis;
}

}  // namespace ringlet
