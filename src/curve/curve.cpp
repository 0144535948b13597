#include "ringlet/curve/curve.hpp"

#include <algorithm>
#include <limits>
#include <numbers>

#include "curve/checks.hpp"

namespace ringlet::curve {
namespace {

using detail::require;

template <class Real>
constexpr Real kEpsilon = std::numeric_limits<Real>::epsilon();

// Halving stops here: a float has no finer steps of t near 1.
constexpr double kShortestRange = 0x1p-23;

template <class Result, int D, class Real>
glm::vec<3, Result> inSpace(const glm::vec<D, Real>& point) {
  glm::vec<3, Result> result(0);
  for (int axis = 0; axis < D; ++axis) result[axis] = point[axis];
  return result;
}

template <int D, class Real>
Real largestCoordinate(const Box<D, Real>& box) {
  Real largest = 0;
  for (int axis = 0; axis < D; ++axis) largest = std::max({largest, -box.low[axis], box.high[axis]});
  return largest;
}

template <int D, class Real>
Box<D, Real> boxAround(const std::vector<glm::vec<D, Real>>& points, Real margin = 0) {
  Box<D, Real> box{points[0], points[0]};
  for (const auto& point : points) box = {glm::min(box.low, point), glm::max(box.high, point)};
  return {box.low - margin, box.high + margin};
}

// A polynomial segment is known from the derivatives at its ends.
template <int D, class Real>
std::vector<glm::vec<D, Real>> bezierControls(const Curve<D, Real>& curve, size_t segment) {
  const Sample<D, Real> from = curve.at(segment, 0);
  const Sample<D, Real> to = curve.at(segment, 1);
  if (curve.type().family().name != "catmull-rom-c2") {
    return {from.position, from.position + from.velocity / Real(3), to.position - to.velocity / Real(3), to.position};
  }
  return {from.position,
          from.position + from.velocity / Real(5),
          from.position + (Real(8) * from.velocity + from.acceleration) / Real(20),
          to.position - (Real(8) * to.velocity - to.acceleration) / Real(20),
          to.position - to.velocity / Real(5),
          to.position};
}

// Before rounding. A segment of the C2 class is a convex blend of two functions, so what holds both holds it.
template <int D, class Real>
Box<D, Real> exactBounds(const Curve<D, Real>& curve, size_t segment) {
  if (isPolynomial(curve.type())) return boxAround(bezierControls(curve, segment));

  const auto& points = curve.points();
  const auto point = [&](ptrdiff_t offset) {
    const ptrdiff_t count = std::ssize(points);
    const ptrdiff_t i = static_cast<ptrdiff_t>(segment) + offset;
    return points[curve.ends() == Ends::closed ? (i + count) % count : std::clamp<ptrdiff_t>(i, 0, count - 1)];
  };
  const std::vector chordEnds{point(0), point(1)};
  const Real chord = distance(point(0), point(1));
  const std::string_view family = curve.type().family().name;

  // Yuksel 2020, section 4.
  if (family == "bezier") return boxAround(chordEnds, chord / 8);
  const Real ellipseBulge = chord * (std::numbers::sqrt2_v<Real> - 1) / 2;
  if (family == "hybrid" || family == "elliptical") return boxAround(chordEnds, ellipseBulge);
  if (family == "circular") {
    // Each arc is as long as the speed at its own end, and so lies in an ellipse whose foci are the chord's ends.
    // At a fold-back, this type is elliptical instead.
    const Real speed = std::max(glm::length(curve.at(segment, 0).velocity), glm::length(curve.at(segment, 1).velocity));
    const Real arc = std::max(speed, chord) * (1 + 16 * kEpsilon<Real>);
    return boxAround(chordEnds, std::max(ellipseBulge, std::sqrt((arc - chord) * (arc + chord)) / 2));
  }
  if (family == "rational") {
    // The control points of the two half conics.
    const auto reach = static_cast<Real>(0.5 / (1 + curve.type().parameter()));
    return boxAround(std::vector{point(0), point(0) + (point(1) - point(-1)) * reach,
                                 point(1) - (point(2) - point(0)) * reach, point(1)});
  }

  // Kappa-curves have no theorem. No place is further than half a step from a sample; allow a whole step.
  constexpr int kSteps = 64;
  std::vector<glm::vec<D, Real>> samples;
  Real speed = 0;
  for (int i = 0; i <= kSteps; ++i) {
    const Sample<D, Real> sample = curve.at(segment, static_cast<Real>(i) / kSteps);
    samples.push_back(sample.position);
    speed = std::max(speed, glm::length(sample.velocity));
  }
  return boxAround(samples, speed / kSteps);
}

template <int D, class Real>
Real distanceToChord(const glm::vec<D, Real>& offset, const glm::vec<D, Real>& chord) {
  const Real squared = dot(chord, chord);
  const Real along = squared > 0 ? std::clamp<Real>(dot(offset, chord) / squared, 0, 1) : 0;
  return distance(offset, along * chord);
}

// Appends the polyline for a range of t, without its first point.
template <int D, class Real>
void flattenRange(const Curve<D, Real>& curve, size_t segment, Real from, Real to, Real tolerance,
                  std::vector<glm::vec<D, Real>>& polyline) {
  constexpr int kProbes = 8;
  constexpr Real kShare = 0.75;  // leaves room for a peak between two probes
  const auto start = polyline.back();
  const auto end = curve.at(segment, to).position;
  for (int i = 1; i < kProbes && to - from > kShortestRange; ++i) {
    const auto probe = curve.at(segment, from + (to - from) * static_cast<Real>(i) / kProbes).position;
    if (distanceToChord(probe - start, end - start) > kShare * tolerance) {
      flattenRange(curve, segment, from, (from + to) / 2, tolerance, polyline);
      flattenRange(curve, segment, (from + to) / 2, to, tolerance, polyline);
      return;
    }
  }
  polyline.push_back(end);
}

// What holds a centripetal segment, which never passes the ends of its chord (Yuksel 2011, section 4).
struct Cylinder {
  glm::dvec3 centre, axis;
  double halfLength, radius;
};

glm::dvec3 across(const glm::dvec3& vector, const glm::dvec3& axis) { return vector - axis * dot(vector, axis); }

// Looks for a direction in which their shadows do not meet. In the plane, these directions miss none.
bool areApart(const Cylinder& a, const Cylinder& b) {
  constexpr double kMargin = 1 + 1e-9;  // so that rounding never parts two that touch
  const glm::dvec3 gap = b.centre - a.centre;
  const glm::dvec3 directions[] = {a.axis, b.axis, across(gap, a.axis), across(gap, b.axis), cross(a.axis, b.axis)};
  return std::ranges::any_of(directions, [&](const glm::dvec3& direction) {
    const auto extent = [&](const Cylinder& c) {
      return c.halfLength * std::abs(dot(c.axis, direction)) + c.radius * glm::length(cross(c.axis, direction));
    };
    return std::abs(dot(gap, direction)) > kMargin * (extent(a) + extent(b));
  });
}

// Five-point Gauss-Legendre quadrature of the speed.
template <int D, class Real>
double lengthOf(const Curve<D, Real>& curve, size_t segment, double from, double to) {
  constexpr std::pair<double, double> kNodes[] = {{-0.9061798459386640, 0.2369268850561891},
                                                  {-0.5384693101056831, 0.4786286704993665},
                                                  {0, 0.5688888888888889},
                                                  {0.5384693101056831, 0.4786286704993665},
                                                  {0.9061798459386640, 0.2369268850561891}};
  const double half = (to - from) / 2;
  double sum = 0;
  for (const auto& [node, weight] : kNodes) {
    const auto t = static_cast<Real>(from + half * (1 + node));
    sum += weight * glm::length(glm::vec<D, double>(curve.at(segment, t).velocity));
  }
  return sum * half;
}

}  // namespace

bool isPolynomial(const Type& type) {
  constexpr std::string_view kOthers[] = {"hybrid", "bezier", "circular", "elliptical", "rational", "kappa"};
  return std::ranges::find(kOthers, type.family().name) == std::end(kOthers);
}

template <int D, class Real>
Curve<D, Real>::Curve(Type type, std::vector<Point> points, Ends ends)
    : type_(type), points_(std::move(points)), ends_(ends) {
  require(points_.size() >= 2, "a curve needs two points");
  detail::requireFinite(points_);
  std::vector<glm::vec<3, Real>> spatial(points_.size());
  std::ranges::transform(points_, spatial.begin(), inSpace<Real, D, Real>);
  fit<Real>(type_, spatial, ends_ == Ends::closed, knots_);
  for (size_t i = 0; i < knots_.size(); ++i) {
    require(detail::isFinite(knots_[i].a) && detail::isFinite(knots_[i].b), "point", i,
            "is too far from its neighbours, or too near, for this precision");
  }
}

template <int D, class Real>
Sample<D, Real> Curve<D, Real>::at(size_t segment, Real t) const {
  require(segment < segmentCount(), "segment", segment, "is past the end of the curve");
  require(t >= 0 && t <= 1, "t must be from 0 to 1");
  const Jet<Real> jet = evaluate<Real>(type_, knots_[segment], knots_[(segment + 1) % knots_.size()], t);
  return {Point(jet.position), Point(jet.velocity), Point(jet.acceleration)};
}

template <int D, class Real>
Box<D, Real> Curve<D, Real>::bounds(size_t segment) const {
  require(segment < segmentCount(), "segment", segment, "is past the end of the curve");
  const Box<D, Real> box = exactBounds(*this, segment);
  const Real rounding = 32 * kEpsilon<Real> * largestCoordinate(box);
  return {box.low - rounding, box.high + rounding};
}

template <int D, class Real>
Box<D, Real> Curve<D, Real>::bounds() const {
  Box<D, Real> all = bounds(0);
  for (size_t segment = 1; segment < segmentCount(); ++segment) {
    const Box<D, Real> box = bounds(segment);
    all = {glm::min(all.low, box.low), glm::max(all.high, box.high)};
  }
  return all;
}

template <int D, class Real>
auto Curve<D, Real>::flatten(Real tolerance) const -> std::vector<Point> {
  require(tolerance > 0, "the tolerance must be positive");
  // In double, stopping short of the last digits keeps a segment to about a million points.
  constexpr Real kResolution = std::max<Real>(16 * kEpsilon<Real>, static_cast<Real>(1e-12));
  std::vector<Point> polyline{at(0, 0).position};
  for (size_t segment = 0; segment < segmentCount(); ++segment) {
    const Real finest = kResolution * largestCoordinate(bounds(segment));
    flattenRange<D, Real>(*this, segment, 0, 1, std::max(tolerance, finest), polyline);
  }
  if (ends_ == Ends::closed) polyline.back() = polyline.front();
  return polyline;
}

template <int D, class Real>
std::vector<Bezier<D, Real>> Curve<D, Real>::toBezier() const {
  if (!isPolynomial(type_)) {
    throw std::invalid_argument("the segments of " + type_.name() + " are not polynomials, so have no Bezier form");
  }
  std::vector<Bezier<D, Real>> segments;
  segments.reserve(segmentCount());
  for (size_t segment = 0; segment < segmentCount(); ++segment) segments.emplace_back(bezierControls(*this, segment));
  return segments;
}

template <int D, class Real>
auto Curve<D, Real>::splitAtCorners() const -> std::vector<Curve> {
  std::vector<Point> points = points_;
  if (ends_ == Ends::closed && points.front() != points.back()) {
    const auto corner = std::ranges::adjacent_find(points);
    if (corner == points.end()) return {*this};
    std::rotate(points.begin(), corner + 1, points.end());  // opens the loop between the twins
  }
  std::vector<Curve> pieces;
  for (auto first = points.begin(); first != points.end();) {
    auto last = std::adjacent_find(first, points.end());
    if (last != points.end()) ++last;
    if (last - first >= 2) pieces.emplace_back(type_, std::vector<Point>(first, last));
    first = last;
  }
  return pieces;
}

template <int D, class Real>
bool Curve<D, Real>::isProvenIntersectionFree() const {
  require(type_ == Type("centripetal"), "the intersection-free test holds only for centripetal curves");
  const size_t count = segmentCount();
  std::vector<Cylinder> cylinders;
  for (size_t segment = 0; segment < count; ++segment) {
    const glm::dvec3 from = inSpace<double>(points_[segment]);
    const glm::dvec3 to = inSpace<double>(points_[(segment + 1) % points_.size()]);
    if (from == to) return false;
    const glm::dvec3 axis = normalize(to - from);
    // Eq. 5-6: 3/4 as far from the chord as the inner Bezier controls, which lie a third of the velocity from the ends.
    const auto reach = [&](Real t) { return glm::length(across(inSpace<double>(at(segment, t).velocity), axis)) / 4; };
    cylinders.push_back({(from + to) / 2.0, axis, distance(from, to) / 2, std::max(reach(0), reach(1))});
  }
  for (size_t i = 0; i < count; ++i) {
    for (size_t j = i + 1; j < count; ++j) {
      const bool adjacent = j == i + 1 || (ends_ == Ends::closed && i == 0 && j == count - 1);
      const bool widerThanSixtyDegrees = dot(cylinders[i].axis, cylinders[j].axis) > -0.5;
      if (!(adjacent ? widerThanSixtyDegrees : areApart(cylinders[i], cylinders[j]))) return false;
    }
  }
  return true;
}

template <int D, class Real>
GlobalParameter<D, Real>::GlobalParameter(Curve<D, Real> curve) : curve_(std::move(curve)), joints_{0, 1} {
  double range = 1;
  for (size_t i = 1; i < curve_.segmentCount(); ++i) {
    // The two segments at a knot share s as they share the function fitted there. At a corner any ratio will do.
    const Knot<Real>& knot = curve_.knots_[i];
    if (knot.before > 0 && knot.after > 0) range *= static_cast<double>(knot.after) / knot.before;
    joints_.push_back(joints_.back() + range);
    require(std::isfinite(joints_[i + 1]) && joints_[i + 1] > joints_[i], "segment", i,
            "is too long or too short, beside the others, for a global parameter");
  }
}

template <int D, class Real>
Sample<D, Real> GlobalParameter<D, Real>::at(double s) const {
  require(s >= 0 && s <= joints_.back(), "s must be from 0 to the last joint");
  const size_t segment = std::upper_bound(joints_.begin(), joints_.end() - 1, s) - joints_.begin() - 1;
  const double range = joints_[segment + 1] - joints_[segment];
  const Sample<D, Real> sample = curve_.at(segment, static_cast<Real>((s - joints_[segment]) / range));
  const auto rate = static_cast<Real>(1 / range);
  return {sample.position, sample.velocity * rate, sample.acceleration * rate * rate};
}

template <int D, class Real>
ArcLength<D, Real>::ArcLength(Curve<D, Real> curve) : curve_(std::move(curve)) {
  constexpr double kAccuracy = std::is_same_v<Real, float> ? 1e-6 : 1e-12;  // of a segment's length
  constexpr int kParts = 4;  // a coarser start can step over a sharp turn
  for (size_t segment = 0; segment < curve_.segmentCount(); ++segment) {
    const double tolerance = kAccuracy * lengthOf(curve_, segment, 0, 1);
    for (int part = 0; part < kParts; ++part) {
      const double from = static_cast<double>(part) / kParts;
      const double to = from + 1.0 / kParts;
      measure(segment, from, to, lengthOf(curve_, segment, from, to), tolerance);
    }
  }
}

template <int D, class Real>
void ArcLength<D, Real>::measure(size_t segment, double from, double to, double estimate, double tolerance) {
  const double middle = (from + to) / 2;
  const double first = lengthOf(curve_, segment, from, middle);
  const double second = lengthOf(curve_, segment, middle, to);
  if (std::abs(first + second - estimate) > tolerance && to - from > kShortestRange) {
    measure(segment, from, middle, first, tolerance);
    measure(segment, middle, to, second, tolerance);
    return;
  }
  const double before = pieces_.empty() ? 0 : pieces_.back().distanceAtEnd;
  pieces_.push_back({segment, from, middle, before + first});
  pieces_.push_back({segment, middle, to, before + first + second});
}

template <int D, class Real>
Sample<D, Real> ArcLength<D, Real>::locate(double distance) const {
  // Either search passes over the pieces of no length that repeated points leave.
  const double whole = pieces_.back().distanceAtEnd;
  if (distance >= whole) {
    const auto last = std::ranges::lower_bound(pieces_, whole, {}, &Piece::distanceAtEnd);
    return curve_.at(last->segment, static_cast<Real>(last->to));
  }
  const auto piece = std::ranges::upper_bound(pieces_, distance, {}, &Piece::distanceAtEnd);
  const double start = piece == pieces_.begin() ? 0 : std::prev(piece)->distanceAtEnd;

  // Newton's method, kept in a bracket since the speed is zero at a cusp.
  constexpr int kMaxSteps = 50;
  double low = piece->from, high = piece->to;
  double t = std::lerp(low, high, (distance - start) / (piece->distanceAtEnd - start));
  for (int step = 0; step < kMaxSteps; ++step) {
    const double excess = lengthOf(curve_, piece->segment, piece->from, t) - (distance - start);
    if (std::abs(excess) <= 16 * kEpsilon<Real> * (piece->distanceAtEnd - start)) break;
    (excess > 0 ? high : low) = t;
    const double speed = glm::length(curve_.at(piece->segment, static_cast<Real>(t)).velocity);
    const bool inside = std::abs(excess) < speed * (high - low);
    t = inside ? t - excess / speed : (low + high) / 2;
  }
  return curve_.at(piece->segment, static_cast<Real>(t));
}

template <int D, class Real>
Sample<D, Real> ArcLength<D, Real>::at(Real distance) const {
  require(distance >= 0 && distance <= total(), "the distance must be from 0 to total()");
  const Sample<D, Real> sample = locate(distance < total() ? distance : pieces_.back().distanceAtEnd);
  const Real speed = glm::length(sample.velocity);
  if (speed == 0) return {sample.position};
  const auto tangent = sample.velocity / speed;
  return {sample.position, tangent,
          (sample.acceleration - tangent * dot(sample.acceleration, tangent)) / speed / speed};
}

template <int D, class Real>
std::vector<glm::vec<D, Real>> ArcLength<D, Real>::resample(size_t count) const {
  require(count >= 2, "count must be at least 2");
  const auto gaps = static_cast<double>(curve_.ends() == Ends::closed ? count : count - 1);
  std::vector<glm::vec<D, Real>> points(count);
  for (size_t i = 0; i < count; ++i) {
    points[i] = locate(static_cast<double>(i) / gaps * pieces_.back().distanceAtEnd).position;
  }
  return points;
}

template class Curve<2, float>;
template class Curve<2, double>;
template class Curve<3, float>;
template class Curve<3, double>;
template class GlobalParameter<2, float>;
template class GlobalParameter<2, double>;
template class GlobalParameter<3, float>;
template class GlobalParameter<3, double>;
template class ArcLength<2, float>;
template class ArcLength<2, double>;
template class ArcLength<3, float>;
template class ArcLength<3, double>;

}  // namespace ringlet::curve
