#include "scene/resample.hpp"

#include <algorithm>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <random>

#include "curve/spline.hpp"
#include "groom/error.hpp"

namespace ringlet {
namespace {

// A place on a strand: between two of its points.
struct Place {
  size_t from, to;
  float t;
};

// Places at even steps along the control polygon.
std::vector<Place> evenPlaces(std::span<const glm::vec3> points, bool closed, uint32_t segments) {
  if (points.size() < 2) return std::vector<Place>(points.size(), Place{0, 0, 0});
  if (closed) segments = std::max(segments, 3u);

  const size_t spans = closed ? points.size() : points.size() - 1;
  std::vector<double> along{0};
  for (size_t i = 0; i < spans; ++i) {
    along.push_back(along.back() + glm::distance(points[i], points[(i + 1) % points.size()]));
  }

  std::vector<Place> places;
  size_t span = 0;
  for (uint32_t i = 0; i < segments; ++i) {
    const double distance = along.back() * i / segments;
    while (span + 1 < spans && along[span + 1] < distance) ++span;
    const double length = along[span + 1] - along[span];
    places.push_back(
        {span, (span + 1) % points.size(), length > 0 ? static_cast<float>((distance - along[span]) / length) : 0});
  }
  if (!closed) places.push_back({spans, spans, 0});
  return places;
}

}  // namespace

Strands thinned(const Strands& strands, uint32_t count) {
  const uint64_t total = strands.size(), kept = std::min<uint64_t>(count, total);
  // One from each run of strands, at random: files list roots row by row, and a fixed stride would leave stripes.
  std::minstd_rand random;
  std::vector<uint32_t> chosen(kept);
  for (uint64_t i = 0; i < kept; ++i) {
    const uint64_t first = i * total / kept, end = (i + 1) * total / kept;
    chosen[i] = static_cast<uint32_t>(first + random() % (end - first));
  }
  return select(strands, chosen);
}

Strands resampled(const Strands& strands, const curve::Type& curve, uint32_t segments) {
  if (strands.size() * (uint64_t{segments} + 1) > UINT32_MAX) throw Error("that would be too many points to store");
  Strands result;
  std::vector<curve::Knot<float>> knots;
  std::vector<glm::vec3> points;
  for (size_t strand = 0; strand < strands.size(); ++strand) {
    const auto source = strands[strand];
    const bool closed = strands.isClosed(strand);
    knots.clear();
    points.clear();
    curve::fit<float>(curve, source, closed, knots);
    for (const auto [from, to, t] : evenPlaces(source, closed, segments)) {
      const bool isEnd = from == to || (!closed && points.empty());
      points.push_back(isEnd ? source[from] : curve::evaluate<float>(curve, knots[from], knots[to], t).position);
      const size_t a = strands.starts[strand] + from, b = strands.starts[strand] + to;
      if (!strands.widths.empty()) result.widths.push_back(glm::mix(strands.widths[a], strands.widths[b], t));
      if (!strands.colours.empty()) result.colours.push_back(glm::mix(strands.colours[a], strands.colours[b], t));
    }
    result.add(points, closed);
  }
  return result;
}

}  // namespace ringlet
