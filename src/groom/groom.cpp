#include "groom/groom.hpp"

#include <algorithm>

#include "groom/growth/grower.hpp"
#include "groom/growth/packed.hpp"

namespace ringlet {
namespace {

// Where the samples of one strand lie between its control points.
void findSamples(const Strands& strands, size_t strand, uint32_t samples, std::vector<Blend<2>>& blends) {
  blends.clear();
  const uint32_t root = strands.starts[strand], count = strands.starts[strand + 1] - root;
  if (count == 0) return;
  for (uint32_t i = 0; i < strands.segments(strand); ++i) {
    for (uint32_t k = 0; k < samples; ++k) {
      const float t = static_cast<float>(k) / static_cast<float>(samples);
      blends.push_back(blendBetween(root + i, root + (i + 1) % count, t));
    }
  }
  if (!strands.isClosed(strand) || count == 1) blends.push_back(blendBetween(root + count - 1, root + count - 1, 0));
}

}  // namespace

Box boundsOf(const Groom& groom) {
  const float margin = rippleReach(groom.style) + flyawayReach(groom.style) + driftOf(groom);
  return envelopeOf(groom)->bounds.grown(margin);
}

Strands controlPoints(const Groom& groom) {
  checkPoints(groom);
  const Shape& shape = *groom.shape;
  checkPointCount(shape.segments + shape.strands);
  Strands result;
  if (shape.grown()) {
    const std::vector<StrandId> order = exportOrder(shape);
    result = growStrands(groom, order);
    result.attributes = growAttributes(groom, order);
  } else {
    result = *shape.stored;
    if (shader::isStyled(groom)) {
      result.points = growStrands(groom, exportOrder(shape)).points;
    } else {
      std::ranges::copy(carriedPointsOf(groom).view(), result.points.begin());
    }
  }
  return result;
}

void transform(Strands& strands, const glm::mat4& matrix) {
  if (matrix == glm::mat4(1)) return;
  for (glm::vec3& point : strands.points) point = matrix * glm::vec4(point, 1);
  for (float& width : strands.attributes.edit(attr::kWidth)) width *= scaleOf(matrix);
}

Strands sampleLayout(const Strands& strands, uint32_t samples) {
  checkPointCount(totalSegments(strands) * samples + strands.size());
  Strands result;
  result.closed = strands.closed;
  AttributeBuilder attributes(strands.attributes);
  attributes.copy(Per::Strand, 0, strands.size());
  std::vector<Blend<2>> blends;
  for (size_t i = 0; i < strands.size(); ++i) {
    const bool hasLast = strands[i].size() == 1 || (!strands[i].empty() && !strands.isClosed(i));
    result.starts.push_back(result.starts.back() + strands.segments(i) * samples + hasLast);
    if (!attributes.has(Per::Point)) continue;
    findSamples(strands, i, samples, blends);
    attributes.blend<2>(Per::Point, blends);
  }
  attributes.finish(result.attributes);
  result.points.resize(result.starts.back());
  return result;
}

Strands sampleCurves(const Strands& strands, const curve::Type& curve, uint32_t samples) {
  Strands result = sampleLayout(strands, samples);
  std::vector<curve::Knot<float>> knots;
  for (size_t i = 0; i < strands.size(); ++i) {
    if (strands[i].empty()) continue;
    knots.clear();
    curve::fit<float>(curve, strands[i], strands.isClosed(i), knots);
    result.points[result.starts[i + 1] - 1] = strands[i].back();
    glm::vec3* out = &result.points[result.starts[i]];
    for (uint32_t segment = 0; segment < strands.segments(i); ++segment) {
      for (uint32_t k = 0; k < samples; ++k) {
        const float t = static_cast<float>(k) / static_cast<float>(samples);
        *out++ = curve::evaluate<float>(curve, knots[segment], knots[(segment + 1) % knots.size()], t).position;
      }
    }
  }
  return result;
}

}  // namespace ringlet
