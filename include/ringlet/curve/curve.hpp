#pragma once

// A curve of any type through a list of points. D is 2 or 3, and Real is float or double.
// Bad arguments throw std::invalid_argument.

#include <vector>

#include "ringlet/curve/bezier.hpp"
#include "ringlet/curve/sample.hpp"
#include "ringlet/curve/spline.hpp"
#include "ringlet/curve/type.hpp"

namespace ringlet::curve {

enum class Ends { open, closed };

template <int D, class Real>
struct Box {
  glm::vec<D, Real> low{0}, high{0};
};

// Never changes once it is built, so threads may share one.
template <int D, class Real>
class Curve {
 public:
  using Point = glm::vec<D, Real>;

  // Takes two or more finite points. A closed curve returns to its first point: do not repeat that.
  Curve(Type type, std::vector<Point> points, Ends ends = Ends::open);

  const Type& type() const { return type_; }
  const std::vector<Point>& points() const { return points_; }
  Ends ends() const { return ends_; }
  size_t segmentCount() const { return points_.size() - (ends_ == Ends::open ? 1 : 0); }

  // Segment i runs from point i at t = 0 to the next at t = 1. The derivatives are by t.
  Sample<D, Real> at(size_t segment, Real t) const;

  // A box that is sure to hold the segment, or the whole curve. It is seldom the smallest.
  Box<D, Real> bounds(size_t segment) const;
  Box<D, Real> bounds() const;

  // A polyline from end to end, with every joint, that is within `tolerance` of the curve. If the curve is closed, its
  // last point is its first. A tolerance finer than Real can resolve is raised to that.
  std::vector<Point> flatten(Real tolerance) const;

  // The same curve as one Bezier curve a segment, with the same t. They are cubic, but quintic for catmull-rom-c2.
  // Throws unless isPolynomial(type()).
  std::vector<Bezier<D, Real>> toBezier() const;

  // Cuts at each repeated point, and fits the pieces as open curves, so that neither side of a corner feels the other
  // (Szeliski and Ito, section 5). Gives the curve itself if no point is repeated, and nothing if all are the same.
  std::vector<Curve> splitAtCorners() const;

  // True proves that the curve never meets itself (Yuksel 2011, section 5). False proves nothing, and is the answer
  // for any repeated point. Throws unless the type is centripetal. Compares every pair of segments.
  bool isProvenIntersectionFree() const;

 private:
  template <int, class>
  friend class GlobalParameter;

  Type type_;
  std::vector<Point> points_;
  Ends ends_;
  std::vector<Knot<Real>> knots_;
};

// Whether each segment is one polynomial: false for the C2 class and for kappa.
bool isPolynomial(const Type& type);

// One parameter s for a whole curve, in which it is as smooth as its type allows: C2 for the C2 class (Yuksel 2020,
// eq. 8-9), whose segments meet only G2 in their own t. A closed curve of that class stays G2 where s starts again.
template <int D, class Real>
class GlobalParameter {
 public:
  // Each segment's range is a multiple of the one before. Throws if they drift further apart than a double can hold.
  explicit GlobalParameter(Curve<D, Real> curve);

  // s where each segment starts, and where the last ends: 0, 1, and rising.
  const std::vector<double>& joints() const { return joints_; }

  // For s from 0 to joints().back(). The derivatives are by s.
  Sample<D, Real> at(double s) const;

 private:
  Curve<D, Real> curve_;
  std::vector<double> joints_;
};

// A curve measured along its length.
template <int D, class Real>
class ArcLength {
 public:
  explicit ArcLength(Curve<D, Real> curve);

  Real total() const { return static_cast<Real>(pieces_.back().distanceAtEnd); }

  // For a distance from 0 to total(). The derivatives are by distance, so the velocity is the unit tangent. Both are
  // zero where the curve stands still.
  Sample<D, Real> at(Real distance) const;

  // `count` points, two or more, equally far apart along the curve. An open curve has one at each end; a closed curve
  // does not repeat its first.
  std::vector<glm::vec<D, Real>> resample(size_t count) const;

 private:
  // A range of t that is short enough for one quadrature.
  struct Piece {
    size_t segment;
    double from, to, distanceAtEnd;
  };

  void measure(size_t segment, double from, double to, double estimate, double tolerance);
  Sample<D, Real> locate(double distance) const;

  Curve<D, Real> curve_;
  std::vector<Piece> pieces_;
};

}  // namespace ringlet::curve
