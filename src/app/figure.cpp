#include "app/figure.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <glm/glm.hpp>
#include <limits>
#include <optional>
#include <stdexcept>

#include "geometry/fits.hpp"
#include "ringlet/curve/spline.hpp"

namespace ringlet {
namespace {

using glm::dvec2;
using glm::dvec3;

// In units of the longest side of the points' bounds.
constexpr double kUsualTooth = 0.09, kLongestTooth = 0.15;

constexpr size_t kStepsPerTooth = 2;
constexpr size_t kStepsPerCurve = 480, kFewestSteps = 8, kMostSteps = 64;  // the last two are for a segment

constexpr uint32_t kColours[] = {0x2b7de9, 0x1a9e6b, 0xa25ddc, 0xb8860b, 0x17a2b8, 0xd93662,
                                 0x7a9a01, 0xa9714b, 0xd455b8, 0x6c72d9, 0x3d8f8f, 0xc75b39,
                                 0x5b8fb0, 0x4caf50, 0x8a8a8a, 0xb56576, 0x9a8c3c};

struct Bounds {
  dvec3 low{std::numeric_limits<double>::max()}, high{std::numeric_limits<double>::lowest()};

  void add(dvec3 point) {
    low = min(low, point);
    high = max(high, point);
  }
  dvec3 centre() const { return 0.5 * low + 0.5 * high; }
  dvec3 size() const { return high - low; }
  double longestSide() const {
    const double side = std::max({size().x, size().y, size().z});
    return side > 0 ? side : 1;
  }
};

struct Plane {
  dvec3 right, up;
  std::string name;

  dvec2 flatten(dvec3 point) const { return {dot(point, right), dot(point, up)}; }
};

Plane planeOf(std::span<const dvec3> points, dvec3 size) {
  constexpr dvec3 kX{1, 0, 0}, kY{0, 1, 0}, kZ{0, 0, 1};
  if (size.z == 0) return {kX, kY, ""};
  if (size.y == 0) return {kX, kZ, "the x-z plane, z up"};
  if (size.x == 0) return {kY, kZ, "the y-z plane, z up"};
  dvec3 normal = thinnestDirection(points);
  if (normal.z < 0) normal = -normal;
  const dvec3 right = normalize(cross(std::abs(normal.y) < 0.9 ? kY : kZ, normal));
  return {
      right, cross(normal, right),
      fmt::format("the plane nearest to the points, normal ({:.2f}, {:.2f}, {:.2f})", normal.x, normal.y, normal.z)};
}

// Whether the hybrid fits an ellipse at this point. Nothing at an end or a repeated point, where it fits no arc.
std::optional<bool> takesEllipse(std::span<const dvec3> points, size_t index, bool closed) {
  const size_t count = points.size();
  if (!closed && (index == 0 || index + 1 == count)) return {};
  const dvec3 u = points[(index + count - 1) % count] - points[index], w = points[(index + 1) % count] - points[index];
  const double shorter = std::min(dot(u, u), dot(w, w));
  if (shorter == 0) return {};
  return length(cross(u, w)) > 1.000001 * shorter - dot(u, w);  // at exactly a right angle, the ellipse is the circle
}

struct Sample {
  dvec3 position;
  dvec3 bend;       // towards the centre of curvature, and as long as the curvature
  bool elliptical;  // from here to the next sample
  bool hasTooth;
};

dvec3 bendOf(const curve::Jet<double>& jet) {
  const double speed2 = dot(jet.velocity, jet.velocity);
  if (speed2 < 1e-24) return dvec3(0);  // at rest, the direction is rounding error
  return (jet.acceleration - jet.velocity * (dot(jet.acceleration, jet.velocity) / speed2)) / speed2;
}

// Both segments sample the joint between them, so that a jump in curvature is seen as one.
std::vector<Sample> samplesOf(const curve::Type& type, std::span<const dvec3> points, bool closed) {
  std::vector<curve::Knot<double>> knots;
  curve::fit<double>(type, points, closed, knots);
  const bool hybrid = type == curve::Type();
  const size_t segments = points.size() - !closed;
  const size_t steps =
      std::clamp(kStepsPerCurve / segments, kFewestSteps, kMostSteps) / kStepsPerTooth * kStepsPerTooth;
  std::vector<Sample> samples;
  for (size_t from = 0; from < segments; ++from) {
    const size_t to = (from + 1) % points.size();
    // A segment blends the arcs of its two ends. Each half is named for the arc that weighs more there.
    const auto first = takesEllipse(points, from, closed), second = takesEllipse(points, to, closed);
    for (size_t step = 0; step <= steps; ++step) {
      const double t = static_cast<double>(step) / static_cast<double>(steps);
      const auto jet = curve::evaluate<double>(type, knots[from], knots[to], t);
      const bool elliptical = t < 0.5 ? first.value_or(second.value_or(false)) : second.value_or(first.value_or(false));
      samples.push_back({jet.position, bendOf(jet), hybrid && elliptical, step % kStepsPerTooth == 0});
    }
  }
  return samples;
}

// The curvature that nine samples in ten stay under, so that one cusp cannot flatten the comb. It is at least 1, so
// that rounding errors on a straight line grow no teeth.
double usualCurvature(const std::vector<std::vector<Sample>>& curves) {
  std::vector<double> curvatures;
  for (const auto& samples : curves) {
    for (const Sample& sample : samples) curvatures.push_back(length(sample.bend));
  }
  if (curvatures.empty()) return 1;
  const auto usual = curvatures.begin() + std::ssize(curvatures) * 9 / 10;
  std::ranges::nth_element(curvatures, usual);
  return std::max(*usual, 1.0);
}

void draw(Trace& trace, std::span<const Sample> samples, double combScale, const auto& flatten) {
  for (const Sample& sample : samples) {
    const dvec2 foot = flatten(sample.position);
    if (!trace.strokes.empty()) trace.strokes.back().points.push_back(foot);
    if (trace.strokes.empty() || trace.strokes.back().elliptical != sample.elliptical) {
      trace.strokes.push_back({{foot}, sample.elliptical});
    }
    const dvec3 tooth = -combScale * sample.bend;
    const dvec2 tip = flatten(sample.position + tooth / std::hypot(1.0, length(tooth) / kLongestTooth));
    trace.outline.push_back(tip);
    if (sample.hasTooth) trace.teeth.insert(trace.teeth.end(), {foot, tip});
  }
}

uint32_t freeColour(const curve::Family& family, std::span<const Trace> traces) {
  const auto isFree = [&](uint32_t colour) { return std::ranges::count(traces, colour, &Trace::colour) == 0; };
  const uint32_t* spare = std::ranges::find_if(kColours, isFree);
  return isFree(colourOf(family)) || spare == std::end(kColours) ? colourOf(family) : *spare;
}

}  // namespace

uint32_t colourOf(const curve::Family& family) {
  return kColours[(&family - curve::families().data()) % std::ssize(kColours)];
}

Figure figureOf(std::span<const dvec3> points, std::span<const curve::Type> types, bool closed) {
  if (points.empty()) return {};

  // All is worked out in a unit box, where no square of a length can overflow or vanish.
  Bounds bounds;
  for (const dvec3& point : points) bounds.add(point);
  std::vector<dvec3> boxed;
  for (const dvec3& point : points) boxed.push_back((point - bounds.centre()) / bounds.longestSide());
  const Plane plane = planeOf(boxed, bounds.size());
  const auto flatten = [&](dvec3 point) { return plane.flatten(bounds.centre() + point * bounds.longestSide()); };

  Figure figure{.plane = plane.name};
  for (const dvec3& point : points) figure.points.push_back(plane.flatten(point));
  if (points.size() < 2) return figure;

  std::vector<std::vector<Sample>> curves;
  for (const curve::Type& type : types) {
    try {
      curves.push_back(samplesOf(type, boxed, closed));
      figure.traces.push_back({type, freeColour(type.family(), figure.traces)});
    } catch (const std::invalid_argument& refusal) {
      figure.refusals.emplace_back(refusal.what());
    }
  }
  const double combScale = kUsualTooth / usualCurvature(curves);
  for (size_t i = 0; i < curves.size(); ++i) draw(figure.traces[i], curves[i], combScale, flatten);
  return figure;
}

Placement placementOf(const Figure& figure, dvec2 corner, dvec2 size) {
  Bounds bounds;
  const auto add = [&](std::span<const dvec2> points) {
    for (const dvec2& point : points) bounds.add({point, 0});
  };
  add(figure.points);
  for (const Trace& trace : figure.traces) {
    for (const Stroke& stroke : trace.strokes) add(stroke.points);
    add(trace.outline);
  }
  const dvec2 extent = max(dvec2(bounds.size()), 0.01 * bounds.longestSide());  // a line has no height
  return {dvec2(bounds.centre()), corner + 0.5 * size, std::min(size.x / extent.x, size.y / extent.y)};
}

}  // namespace ringlet
