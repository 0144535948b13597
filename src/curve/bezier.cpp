#include "ringlet/curve/bezier.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "curve/checks.hpp"

namespace ringlet::curve {
namespace {

using detail::require;

// Past this, the power basis that forward differencing starts from loses too many digits.
constexpr size_t kMaxDifferencedDegree = 7;

// One level of de Casteljau's triangle, which leaves one point fewer.
template <class Point, class Real>
void cutCorners(std::vector<Point>& points, Real t) {
  for (size_t i = 0; i + 1 < points.size(); ++i) points[i] = mix(points[i], points[i + 1], t);
  points.pop_back();
}

// The forward differences of every order at t = 0. They come from the polynomial's coefficients, as subtracting
// neighbouring samples would leave the high orders nothing but rounding (Szeliski and Ito, appendix B).
template <class Vec>
std::vector<Vec> forwardDifferences(std::vector<Vec> controls, double step) {
  const size_t degree = controls.size() - 1;
  std::vector<Vec> differences(degree + 1, Vec(0));
  std::array<double, kMaxDifferencedDegree + 1> ofPower{1};  // the differences of i^power at i = 0
  double scale = 1;                                          // (degree choose power) step^power
  for (size_t power = 0; power <= degree; ++power) {
    if (power > 0) {
      for (size_t i = 0; i + power <= degree; ++i) controls[i] = controls[i + 1] - controls[i];
      for (size_t k = power; k > 0; --k) ofPower[k] = static_cast<double>(k) * (ofPower[k] + ofPower[k - 1]);
      ofPower[0] = 0;
      scale *= step * static_cast<double>(degree + 1 - power) / static_cast<double>(power);
    }
    for (size_t k = 0; k <= power; ++k) differences[k] += controls[0] * (scale * ofPower[k]);
  }
  return differences;
}

// One span of a B-spline of degree p: the p + 1 controls that shape it, and the p knots on each side of its inside.
struct Span {
  std::vector<glm::dvec4> controls;
  std::vector<double> knots;
};

glm::dvec4 deBoor(Span span, double u) {
  const size_t degree = span.controls.size() - 1;
  for (size_t level = 0; level < degree; ++level) {
    for (size_t i = 0; i + level < degree; ++i) {
      const double low = span.knots[i + level];
      span.controls[i] = mix(span.controls[i], span.controls[i + 1], (u - low) / (span.knots[i + degree] - low));
    }
  }
  return span.controls[0];
}

Span derivativeOf(const Span& span) {
  const size_t degree = span.controls.size() - 1;
  if (degree == 0) return {{glm::dvec4(0)}, {}};
  Span derivative{{}, {span.knots.begin() + 1, span.knots.end() - 1}};
  for (size_t i = 0; i < degree; ++i) {
    const double rate = static_cast<double>(degree) / (span.knots[i + degree] - span.knots[i]);
    derivative.controls.push_back((span.controls[i + 1] - span.controls[i]) * rate);
  }
  return derivative;
}

}  // namespace

template <int D, class Real>
Bezier<D, Real>::Bezier(std::vector<Point> controls) : controls_(std::move(controls)) {
  require(!controls_.empty(), "a Bezier curve needs a control point");
  detail::requireFinite(controls_);
}

template <int D, class Real>
Sample<D, Real> Bezier<D, Real>::at(Real t) const {
  require(t >= 0 && t <= 1, "t must be from 0 to 1");
  const auto degree = static_cast<Real>(controls_.size() - 1);
  Sample<D, Real> sample;
  std::vector<Point> level = controls_;
  for (; level.size() > 1; cutCorners(level, t)) {
    if (level.size() == 3) sample.acceleration = degree * (degree - 1) * (level[2] - level[1] - (level[1] - level[0]));
    if (level.size() == 2) sample.velocity = degree * (level[1] - level[0]);
  }
  sample.position = level[0];
  return sample;
}

template <int D, class Real>
auto Bezier<D, Real>::split(Real t) const -> std::pair<Bezier, Bezier> {
  require(t >= 0 && t <= 1, "t must be from 0 to 1");
  std::vector<Point> before, after;
  for (std::vector<Point> level = controls_; !level.empty(); cutCorners(level, t)) {
    before.push_back(level.front());
    after.push_back(level.back());
  }
  std::ranges::reverse(after);
  return {Bezier(std::move(before)), Bezier(std::move(after))};
}

template <int D, class Real>
auto Bezier<D, Real>::tabulate(size_t count) const -> std::vector<Point> {
  require(count >= 2, "count must be at least 2, for the two ends");
  const size_t degree = controls_.size() - 1;
  const double step = 1 / static_cast<double>(count - 1);
  std::vector<Point> points(count, controls_.back());
  if (degree > kMaxDifferencedDegree) {
    for (size_t i = 0; i + 1 < count; ++i) points[i] = at(static_cast<Real>(static_cast<double>(i) * step)).position;
    return points;
  }
  // In double whatever Real is, since every step's rounding is carried to the end.
  auto differences = forwardDifferences(std::vector<glm::vec<D, double>>(controls_.begin(), controls_.end()), step);
  for (size_t i = 0; i + 1 < count; ++i) {
    points[i] = Point(differences[0]);
    for (size_t k = 0; k < degree; ++k) differences[k] += differences[k + 1];
  }
  return points;
}

template <int D, class Real>
Nurbs<D, Real>::Nurbs(size_t degree, std::vector<Control> controls, std::vector<Real> knots)
    : degree_(degree), controls_(std::move(controls)), knots_(std::move(knots)) {
  require(degree_ >= 1, "a NURBS curve's degree must be at least 1");
  require(controls_.size() > degree_, "a NURBS curve needs more controls than its degree");
  require(knots_.size() == controls_.size() + degree_ + 1, "a NURBS curve needs controls + degree + 1 knots");
  for (size_t i = 0; i < controls_.size(); ++i) {
    require(detail::isFinite(controls_[i].point), "point", i, "is not finite");
    require(controls_[i].weight > 0 && std::isfinite(controls_[i].weight), "weight", i, "is not positive and finite");
  }
  for (size_t i = 0; i < knots_.size(); ++i) {
    require(std::isfinite(knots_[i]), "knot", i, "is not finite");
    require(i == 0 || knots_[i] >= knots_[i - 1], "knot", i, "is less than the one before");
  }
  require(start() < end(), "the knots leave the NURBS curve no range");
}

template <int D, class Real>
Nurbs<D, Real> Nurbs<D, Real>::rationalBezier(std::vector<Control> controls) {
  const size_t count = controls.size();
  require(count >= 2, "a rational Bezier curve needs two controls");
  std::vector<Real> knots(count, 0);
  knots.resize(2 * count, 1);
  return {count - 1, std::move(controls), std::move(knots)};
}

template <int D, class Real>
Sample<D, Real> Nurbs<D, Real>::at(Real u) const {
  require(u >= start() && u <= end(), "u must be from start() to end()");
  // Either search ends a span that is not empty, so nothing below divides by zero.
  const auto above = u < end() ? std::ranges::upper_bound(knots_, u) : std::ranges::lower_bound(knots_, u);
  const auto degree = static_cast<ptrdiff_t>(degree_);
  Span span{{}, {above - degree, above + degree}};
  for (const Control& control : std::span(controls_).subspan(above - knots_.begin() - degree - 1, degree_ + 1)) {
    glm::dvec4 homogeneous(0, 0, 0, 1);
    for (int axis = 0; axis < D; ++axis) homogeneous[axis] = control.point[axis];
    span.controls.push_back(homogeneous * static_cast<double>(control.weight));
  }

  // The quotient rule, on the homogeneous curve and its derivatives.
  const Span derivative = derivativeOf(span);
  const glm::dvec4 value = deBoor(span, u);
  const glm::dvec4 slope = deBoor(derivative, u);
  const glm::dvec4 bend = deBoor(derivativeOf(derivative), u);
  const glm::dvec4 position = value / value.w;
  const glm::dvec4 velocity = (slope - slope.w * position) / value.w;
  const glm::dvec4 acceleration = (bend - 2 * slope.w * velocity - bend.w * position) / value.w;
  return {Point(position), Point(velocity), Point(acceleration)};
}

template class Bezier<2, float>;
template class Bezier<2, double>;
template class Bezier<3, float>;
template class Bezier<3, double>;
template class Nurbs<2, float>;
template class Nurbs<2, double>;
template class Nurbs<3, float>;
template class Nurbs<3, double>;

}  // namespace ringlet::curve
