#pragma once

// Curves given by control points that they need not pass through. D is 2 or 3, and Real is float or double.
// Bad arguments throw std::invalid_argument.

#include <utility>
#include <vector>

#include "ringlet/curve/sample.hpp"

namespace ringlet::curve {

// A Bezier curve of any degree, over t from 0 to 1.
template <int D, class Real>
class Bezier {
 public:
  using Point = glm::vec<D, Real>;

  explicit Bezier(std::vector<Point> controls);  // one or more, all finite

  const std::vector<Point>& controls() const { return controls_; }

  Sample<D, Real> at(Real t) const;

  // The parts before and after t, each over 0 to 1.
  std::pair<Bezier, Bezier> split(Real t) const;

  // `count` positions, two or more, evenly spaced in t from end to end. Up to degree 7 this is forward differencing,
  // which costs one addition a degree for each.
  std::vector<Point> tabulate(size_t count) const;

 private:
  std::vector<Point> controls_;
};

// A non-uniform rational B-spline, over u from start() to end().
template <int D, class Real>
class Nurbs {
 public:
  using Point = glm::vec<D, Real>;

  struct Control {
    Point point{0};
    Real weight = 1;  // positive; the point is not multiplied by it
  };

  // Takes more controls than the degree, and controls + degree + 1 knots that never decrease.
  Nurbs(size_t degree, std::vector<Control> controls, std::vector<Real> knots);

  // The rational Bezier curve of two or more controls, over 0 to 1.
  static Nurbs rationalBezier(std::vector<Control> controls);

  Real start() const { return knots_[degree_]; }
  Real end() const { return knots_[controls_.size()]; }

  // At a knot, the derivatives are those of the span that begins there; at end(), of the last.
  Sample<D, Real> at(Real u) const;

 private:
  size_t degree_;
  std::vector<Control> controls_;
  std::vector<Real> knots_;
};

}  // namespace ringlet::curve
