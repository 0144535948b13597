#include "groom/resample.hpp"

#include <algorithm>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <random>

#include "groom/checks.hpp"
#include "groom/fill.hpp"
#include "ringlet/curve/spline.hpp"
#include "ringlet/error.hpp"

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

// Appends the strand at even steps along its curve.
void appendResampled(const Strands& strands, size_t strand, const curve::Type& curve, uint32_t segments,
                     Strands& result, AttributeBuilder& attributes) {
  const auto source = strands[strand];
  const bool closed = strands.isClosed(strand);
  std::vector<curve::Knot<float>> knots;
  curve::fit<float>(curve, source, closed, knots);
  std::vector<glm::vec3> points;
  std::vector<Blend<2>> blends;
  points.reserve(segments + 1);
  blends.reserve(segments + 1);
  for (const auto [from, to, t] : evenPlaces(source, closed, segments)) {
    const bool isEnd = from == to || (!closed && points.empty());
    points.push_back(isEnd ? source[from] : curve::evaluate<float>(curve, knots[from], knots[to], t).position);
    blends.push_back(blendBetween(strands.starts[strand] + from, strands.starts[strand] + to, t));
  }
  result.add(points, closed);
  attributes.blend<2>(Per::Point, blends);
}

// Each strand with as many segments as the function gives for its index.
template <class SegmentsOf>
Strands resampledEach(const Strands& strands, const curve::Type& curve, SegmentsOf segmentsOf) {
  Strands result;
  AttributeBuilder attributes(strands.attributes);
  size_t points = 0;  // at most, but for loops that are given three segments
  for (size_t i = 0; i < strands.size(); ++i) points += strands[i].size() < 2 ? 1 : segmentsOf(i) + 1;
  result.points.reserve(points);
  attributes.reserve(Per::Point, points);
  for (size_t i = 0; i < strands.size(); ++i) appendResampled(strands, i, curve, segmentsOf(i), result, attributes);
  attributes.copy(Per::Strand, 0, strands.size());
  attributes.finish(result.attributes);
  return result;
}

constexpr uint32_t kMostGrownSegments = 256;  // a grown strand follows its guides at no more places than this

bool canBeGrown(const Strands& strands, size_t strand) {
  return !strands.isClosed(strand) && strands.segments(strand) <= kMostGrownSegments;
}

// The guides with one number of points, so that they can be joined. Loops and very long ones keep their own.
Strands matched(const Strands& guides, const curve::Type& curve) {
  uint32_t fewest = UINT32_MAX, most = 0;
  for (size_t i = 0; i < guides.size(); ++i) {
    if (guides.segments(i) == 0 || guides.isClosed(i)) continue;
    fewest = std::min(fewest, guides.segments(i));
    if (canBeGrown(guides, i)) most = std::max(most, guides.segments(i));
  }
  if (fewest >= most) return guides;
  return resampledEach(guides, curve, [&](size_t i) { return canBeGrown(guides, i) ? most : guides.segments(i); });
}

bool isBetterGrown(const HairMesh& mesh, uint32_t count) {
  constexpr uint32_t kStrandsPerBundle = 6;         // take as much memory as a bundle's sections do
  constexpr uint64_t kMostWithWidths = 30'000'000;  // points, beyond which widths are not worth their memory
  const Strands& guides = mesh.guides;
  for (size_t i = 0; i < guides.size(); ++i) {
    if (!canBeGrown(guides, i)) return false;
  }
  const std::span<const float> widths = guides.widths();
  const bool widthsVary = std::ranges::adjacent_find(widths, std::not_equal_to()) != widths.end();
  if (widthsVary) return count * guides[0].size() > kMostWithWidths;
  return count > kStrandsPerBundle * mesh.bundles.size();
}

// A shape's path that is one of the guides, or lies beside it.
Follower followerOf(uint32_t guide, bool resampled) {
  return {.guides = {guide, guide, guide, guide}, .resampled = resampled};
}

std::shared_ptr<const Shape> withFilling(Shape shape, const Strands& guides, std::vector<Follower> followers) {
  shape.filling = {{guides.points, guides.starts, guides.closed}, std::move(followers)};
  return std::make_shared<Shape>(std::move(shape));
}

}  // namespace

std::vector<uint32_t> evenChoice(uint64_t total, uint32_t count) {
  const uint64_t kept = std::min<uint64_t>(count, total);
  // One from each run of strands, at random: files list roots row by row, and a fixed stride would leave stripes.
  std::minstd_rand random;
  std::vector<uint32_t> chosen(kept);
  for (uint64_t i = 0; i < kept; ++i) {
    const uint64_t first = i * total / kept, end = (i + 1) * total / kept;
    chosen[i] = static_cast<uint32_t>(first + random() % (end - first));
  }
  return chosen;
}

Strands thinned(const Strands& strands, uint32_t count) { return select(strands, evenChoice(strands.size(), count)); }

Strands resampled(const Strands& strands, const curve::Type& curve, uint32_t segments) {
  if (strands.size() * (uint64_t{segments} + 1) > UINT32_MAX) throw Error("that would be too many points to store");
  return resampledEach(strands, curve, [&](size_t /*strand*/) { return segments; });
}

std::shared_ptr<const Shape> filledShape(const Strands& guides, uint32_t strands, uint32_t segments,
                                         const curve::Type& curve) {
  checkStrands(guides);
  checkGrowth(strands, std::max(segments, 1u));
  if (strands <= guides.size()) throw UsageError("filling needs more strands than there are guides");
  const Strands alike = matched(guides, curve);
  const bool wereMatched = alike.starts != guides.starts;
  std::vector<uint32_t> originals;
  const HairMesh mesh = bundlesBetween(alike, &originals);
  if (mesh.empty()) throw Error("the strands are all single points, so there is nothing to fill between");

  std::vector<Follower> followers;
  if (isBetterGrown(mesh, strands)) {
    for (const uint32_t guide : originals) followers.push_back(followerOf(guide, wereMatched));
    // Control points are evenly spaced and the guides' need not be, so it takes more of them to follow the same bends.
    const uint32_t layers = mesh.guides.segments(0);
    if (segments == 0) segments = std::max(layers, std::min(2 * layers, 32u));
    return withFilling(*grownShape(mesh, strands, segments), guides, std::move(followers));
  }
  for (uint32_t guide = 0; guide < guides.size(); ++guide) followers.push_back(followerOf(guide, segments > 0));
  Strands all = withBlends(guides, mesh, strands - static_cast<uint32_t>(guides.size()), followers);
  for (Follower& blend : std::span(followers).subspan(guides.size())) {
    for (uint32_t& guide : blend.guides) guide = originals[guide];
    blend.resampled = wereMatched || segments > 0;
  }
  return withFilling(*storedShape(segments > 0 ? resampled(all, curve, segments) : std::move(all)), guides,
                     std::move(followers));
}

}  // namespace ringlet
