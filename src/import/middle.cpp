#include "import/middle.hpp"

#include <algorithm>
#include <cmath>

#include "core/box.hpp"

namespace ringlet {
namespace {

// The facet's area, falling to half when it is turned 24 degrees from the point.
float areaFacing(const Facet& facet, glm::vec3 point) {
  const glm::vec3 offset = point - facet.centre;
  const float along = glm::dot(facet.normal, offset);
  const float cos2 = along == 0 ? 0 : along * along / glm::dot(offset, offset);
  return facet.area * cos2 * cos2 * cos2 * cos2;
}

// Area over distance grows with the radius of a hollow, so a skull outscores the inside of a braid. `blur` keeps a
// point that happens to lie on one facet from winning.
float hollowness(std::span<const Facet> facets, glm::vec3 point, float blur) {
  float sum = 0;
  for (const Facet& facet : facets) sum += areaFacing(facet, point) / (glm::distance(facet.centre, point) + blur);
  return sum;
}

// Searches ever finer lattices, each about the best point of the last.
glm::vec3 hollowestPoint(std::span<const Facet> facets, const Box& bounds) {
  constexpr int kSide = 7;
  glm::vec3 best = bounds.centre();
  float bestScore = 0;
  for (const float span : {1.f, 0.3f, 0.09f}) {
    const glm::vec3 about = best;
    for (int i = 0; i < kSide * kSide * kSide; ++i) {
      const glm::vec3 cell(i % kSide, i / kSide % kSide, i / kSide / kSide);
      const glm::vec3 point = about + span * bounds.size() * ((cell + 0.5f) / float{kSide} - 0.5f);
      if (const float score = hollowness(facets, point, 0.05f * bounds.diagonal()); score > bestScore) {
        bestScore = score;
        best = point;
      }
    }
  }
  return best;
}

// Y, as in most OBJ files, unless the direction is clearly along another axis.
glm::vec3 nearestAxis(glm::vec3 direction) {
  constexpr float kPreferenceForY = 1.2f;
  const glm::vec3 size = glm::abs(direction) * glm::vec3(1, kPreferenceForY, 1);
  const int axis = size.y >= std::max(size.x, size.z) ? 1 : size.z > size.x ? 2 : 0;
  glm::vec3 result(0);
  result[axis] = direction[axis] < 0 ? -1 : 1;
  return result;
}

struct Gathering {
  glm::vec3 centre;
  float spread = 0;  // the summed squared distance of the ends
  std::vector<bool> ends;
};

// Lloyd's iteration: each card offers its nearer end, and the centre moves to their mean.
Gathering gatherFrom(glm::vec3 start, std::span<const std::array<glm::vec3, 2>> cards) {
  constexpr int kSteps = 10;
  Gathering gathering{.centre = start};
  for (int step = 0; step < kSteps; ++step) {
    Gathering next{.centre = glm::vec3(0)};
    for (const auto& [a, b] : cards) {
      next.ends.push_back(glm::distance(b, gathering.centre) < glm::distance(a, gathering.centre));
      const glm::vec3 end = next.ends.back() ? b : a;
      next.centre += end / static_cast<float>(cards.size());
      next.spread += glm::dot(end - gathering.centre, end - gathering.centre);
    }
    gathering = std::move(next);
  }
  return gathering;
}

}  // namespace

std::vector<Facet> facetsOf(const Surface& surface) {
  std::vector<Facet> facets;
  for (uint32_t face = 0; face < surface.size(); ++face) {
    const auto corner = [&](size_t i) { return surface.positions[surface[face][i]]; };
    glm::vec3 sum(0);
    glm::vec3 twiceArea(0);
    for (size_t i = 0; i < surface[face].size(); ++i) {
      sum += corner(i);
      if (i >= 2) twiceArea += glm::cross(corner(i - 1) - corner(0), corner(i) - corner(0));
    }
    if (const float length = glm::length(twiceArea); length > 0) {
      facets.push_back({sum / static_cast<float>(surface[face].size()), twiceArea / length, length / 2});
    }
  }
  return facets;
}

float shareFacing(std::span<const Facet> facets, glm::vec3 point) {
  float facing = 0;
  float area = 0;
  for (const Facet& facet : facets) {
    facing += areaFacing(facet, point);
    area += facet.area;
  }
  return area > 0 ? facing / area : 0;
}

std::optional<Dome> findDome(std::span<const Facet> facets, glm::vec3 grain) {
  constexpr size_t kMostSamples = 4000;
  constexpr float kLeastShare = 0.25f;
  constexpr float kMostOneSided = 0.75f;  // a hemisphere has 0.5, and a wall nearly 1
  std::vector<Facet> samples;
  Box bounds;
  for (size_t i = 0; i < facets.size(); i += 1 + facets.size() / kMostSamples) {
    samples.push_back(facets[i]);
    bounds.add(facets[i].centre);
  }
  if (bounds.diagonal() == 0) return std::nullopt;
  const glm::vec3 centre = hollowestPoint(samples, bounds);

  glm::vec3 side(0);
  float radius = 0;
  float weight = 0;
  for (const Facet& facet : samples) {
    const float area = areaFacing(facet, centre);
    if (area > 0) side += area * glm::normalize(facet.centre - centre);
    radius += area * glm::distance(facet.centre, centre);
    weight += area;
  }
  if (weight == 0) return std::nullopt;
  radius /= weight;
  // Long hair must not hide its own head.
  std::erase_if(samples, [&](const Facet& facet) { return glm::distance(facet.centre, centre) > 3 * radius; });
  if (shareFacing(samples, centre) < kLeastShare) return std::nullopt;
  // A wall is no dome, and nor is a sleeve, which is open at both ends of some axis.
  if (glm::length(side) > kMostOneSided * weight) return std::nullopt;
  for (int axis = 0; axis < 3; ++axis) {
    float across = 0;
    for (const Facet& facet : samples) across += areaFacing(facet, centre) * facet.normal[axis] * facet.normal[axis];
    if (across < 0.04f * weight) return std::nullopt;
  }
  // The dome is over its centre, and any hair that reaches well beyond it hangs below. The dome is also behind its
  // centre, being open at the face, but hair runs up and down more than to and fro.
  const glm::vec3 overhang = (centre - bounds.centre()) / radius;
  const glm::vec3 upward = side / weight + overhang * glm::smoothstep(0.f, 0.6f, glm::length(overhang));
  return Dome{centre, radius, nearestAxis(upward * (0.5f + grain))};
}

std::optional<glm::vec3> findGathering(std::span<const std::array<glm::vec3, 2>> cards) {
  constexpr float kClearlyWider = 1.3f;
  if (cards.size() < 3) return std::nullopt;
  Box bounds;
  for (const auto& ends : cards) bounds.add(boundsOf(ends));
  std::vector<Gathering> found{gatherFrom(bounds.centre(), cards)};
  for (int i = 0; i < 8; ++i) found.push_back(gatherFrom(bounds.corner(i), cards));
  const Gathering& best = *std::ranges::min_element(found, {}, &Gathering::spread);
  for (const Gathering& rival : found) {
    size_t differences = 0;
    for (size_t i = 0; i < cards.size(); ++i) differences += rival.ends[i] != best.ends[i];
    if (2 * differences > cards.size() && rival.spread <= kClearlyWider * best.spread) return std::nullopt;
  }
  return best.centre;
}

}  // namespace ringlet
