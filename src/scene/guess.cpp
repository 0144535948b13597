#include "scene/guess.hpp"

#include <algorithm>
#include <cmath>

namespace ringlet {
namespace {

// A typical head of hair, in metres.
constexpr float kDiagonal = 0.5f;
constexpr float kWidth = 1e-4f;
constexpr float kStrands = 100'000;
constexpr float kScalpArea = 0.05f;

float unitsPerMetreOf(const Box& bounds) { return bounds.diagonal() > 0 ? bounds.diagonal() / kDiagonal : 1; }

float widthFor(const Box& bounds, uint64_t strands) {
  constexpr float kWidest = kDiagonal / 150;  // about a pixel in a thumbnail
  const float sparseness = std::sqrt(kStrands / static_cast<float>(std::max<uint64_t>(strands, 1)));
  return std::min(kWidth * std::max(sparseness, 1.f), kWidest) * unitsPerMetreOf(bounds);
}

// Means over the open strands, as shares of their length.
struct Course {
  glm::dvec3 start{0};    // the way they leave their roots
  glm::dvec3 overall{0};  // from root to tip
};

Course courseOf(const Sources& sources) {
  Course sum;
  double total = 0;
  for (const HairSource& hair : sources.hair) {
    const Strands& paths = hair.paths();
    for (size_t i = 0; i < paths.size(); ++i) {
      const auto path = paths[i];
      if (paths.isClosed(i) || path.size() < 2) continue;
      const glm::dvec3 first = path[1] - path[0];
      if (first != glm::dvec3(0)) sum.start += glm::normalize(first) * double{hair.meanLength};
      sum.overall += path.back() - path.front();
      total += hair.meanLength;
    }
  }
  return total > 0 ? Course{sum.start / total, sum.overall / total} : Course{};
}

}  // namespace

Box hairBounds(const Sources& sources) {
  Box bounds;
  for (const HairSource& hair : sources.hair) bounds.add(hair.bounds);
  return bounds;
}

Axis guessUp(const Sources& sources) {
  const Course course = courseOf(sources);

  // Hair is also swept back or aside, so the rarer an axis is in real files, the clearer its case must be.
  constexpr std::pair<Axis, double> kWeights[] = {{Axis::Y, 1},         {Axis::Z, 0.45},     {Axis::X, 0.25},
                                                  {Axis::MinusY, 0.25}, {Axis::MinusZ, 0.2}, {Axis::MinusX, 0.2}};
  Axis up = Axis::Y;
  // Hair that leaves its roots along +Y and keeps going is likelier to be a tuft that stands than a head upside down.
  double best = std::max(0.1, course.start.y > 0.8 ? 0.5 * course.overall.y : 0);
  for (const auto& [axis, weight] : kWeights) {
    const double score = weight * glm::dot(-course.overall, glm::dvec3(directionOf(axis)));
    if (score > best) {
      best = score;
      up = axis;
    }
  }
  return up;
}

float guessUnitsPerMetre(const Sources& sources) { return unitsPerMetreOf(hairBounds(sources)); }

uint32_t guessStrands(const HairSource& hair, float unitsPerMetre) {
  const float scalps = hair.rootArea / unitsPerMetre / unitsPerMetre / kScalpArea;
  // The floor is for cards, whose roots have no area.
  const float strands = std::clamp(scalps, 0.2f, 1.f) * kStrands;
  return 1000 * static_cast<uint32_t>(std::lround(strands / 1000));
}

uint32_t guessSegments(const HairSource& hair, const Style& style) {
  uint32_t layers = 0;
  for (size_t i = 0; i < hair.paths().size(); ++i) layers = std::max(layers, hair.paths().segments(i));
  // Control points do not fall on the layers, so it takes a few for each to follow the modelled bends.
  const uint32_t forShape = std::clamp(3 * layers, 12u, 64u);
  return std::clamp(static_cast<uint32_t>(segmentsFor(style, hair.meanLength)), forShape, 256u);
}

float guessWidth(const Sources& sources, uint64_t strands) { return widthFor(hairBounds(sources), strands); }

bool isPlausibleWidth(float width, const HairSource& hair) {
  const float expected = widthFor(hair.bounds, hair.paths().size());
  return width > expected / 50 && width < expected * 30;
}

}  // namespace ringlet
