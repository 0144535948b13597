#include "groom/envelope.hpp"

#include <algorithm>
#include <cmath>

#include "core/limits.hpp"
#include "geometry/point_storage.hpp"
#include "groom/shape.hpp"

namespace ringlet {
namespace {

Envelope grownEnvelope(const Shape& shape, std::span<const glm::vec3> points) {
  checkFinite(points, "the guides");
  Envelope envelope{.bounds = boundsOf(points)};
  envelope.outline = outlineOf(std::vector(points.begin(), points.end()), envelope.bounds);
  for (const Patch& patch : shape.patches) {
    // Control points keep their places among the layers, so they part most where a layer has stretched most.
    float length = 0, fastest = 0;
    for (size_t layer = 1; layer < shape.guides[patch.guides[0]].size(); ++layer) {
      float step = 0;
      for (const uint32_t guide : patch.guides) {
        const size_t point = shape.guides.starts[guide] + layer;
        step = std::max(step, glm::distance(points[point - 1], points[point]));
      }
      const float share = shape.along[patch.firstLayer + layer] - shape.along[patch.firstLayer + layer - 1];
      length += step;
      fastest = std::max(fastest, step / std::max(share, 1e-6f));
      envelope.longestGuideSegment = std::max(envelope.longestGuideSegment, step);
    }
    const float segment = std::min(fastest / static_cast<float>(patch.segments), length);
    envelope.longestSegment = std::max(envelope.longestSegment, kFastestSpline * segment);
  }
  return envelope;
}

// There may be millions of points in each frame, so this reads them once, in the order of memory.
Envelope storedEnvelope(const Shape& shape, std::span<const glm::vec3> points) {
  const Strands& strands = *shape.stored;
  std::vector<Box> patches(shape.patches.size());
  float longest = 0, total = 0;  // squared; unlike a least or a greatest, a sum is spoilt by any NaN
  for (size_t strand = 0; strand < strands.size(); ++strand) {
    const auto own = points.subspan(strands.starts[strand], strands[strand].size());
    if (own.empty()) continue;
    Box box;
    glm::vec3 previous = strands.isClosed(strand) ? own.back() : own.front();
    for (const glm::vec3 point : own) {
      const float squared = glm::dot(point - previous, point - previous);
      longest = std::max(longest, squared);
      total += squared;
      box.add(point);
      previous = point;
    }
    patches[shape.patchOfStrand[strand]].add(box);
  }
  Envelope envelope{.longestSegment = std::sqrt(longest)};
  for (const Box& box : patches) envelope.bounds.add(box);
  const glm::vec3 reach = glm::max(-envelope.bounds.low, envelope.bounds.high);
  if (!std::isfinite(total) || std::max({reach.x, reach.y, reach.z}) > limits::kCoordinate)
    checkFinite(points, "the strands");
  envelope.outline = outlineOf(patches, envelope.bounds);
  envelope.storedBounds = std::move(patches);
  return envelope;
}

}  // namespace

Envelope envelopeOf(const Shape& shape, std::span<const glm::vec3> points) {
  return shape.grown() ? grownEnvelope(shape, points) : storedEnvelope(shape, points);
}

}  // namespace ringlet
