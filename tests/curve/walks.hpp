#pragma once

#include <algorithm>
#include <functional>
#include <glm/gtc/quaternion.hpp>
#include <random>

#include "ringlet/curve/spline.hpp"

// Curves of every type through seeded random points.
namespace ringlet::curve {

using glm::dvec3;
using Points = std::vector<dvec3>;

template <class Real = double>
struct Fitted {
  Fitted(const Type& curve, const Points& points, bool closed = false)
      : type(curve), segments(points.size() - !closed) {
    fit<Real>(type, std::vector<glm::vec<3, Real>>(points.begin(), points.end()), closed, knots);
  }
  Jet<double> at(size_t i, double t) const {
    const Jet<Real> jet = evaluate<Real>(type, knots[i], knots[(i + 1) % knots.size()], static_cast<Real>(t));
    return {jet.position, jet.velocity, jet.acceleration};
  }
  dvec3 point(size_t i) const { return knots[i % knots.size()].point; }
  dvec3 chord(size_t i) const { return point(i + 1) - point(i); }

  // The largest value of measure(segment, t). A NaN counts as infinite.
  double largest(const std::function<double(size_t, double)>& measure) const {
    double worst = 0;
    for (size_t i = 0; i < segments; ++i) {
      for (int k = 0; k <= 16; ++k) {
        const double value = measure(i, k / 16.0);
        worst = std::isnan(value) ? INFINITY : std::max(worst, value);
      }
    }
    return worst;
  }

  Type type;
  size_t segments;
  std::vector<Knot<Real>> knots;
};

inline const glm::dquat kTurn = glm::angleAxis(1.0, glm::normalize(dvec3(1, 2, 3)));

// Random walks whose steps differ in length by up to `spread`; in a tilted plane for kappa. Every other one is closed.
inline double overWalks(const Type& type, double spread,
                        const std::function<double(const Points&, bool closed)>& measure) {
  std::mt19937 random(2020);
  std::uniform_real_distribution<double> unit(-1, 1);
  const bool planar = type.family().name == "kappa";
  double worst = 0;
  for (int walk = 0; walk < (planar ? 10 : 100); ++walk) {
    Points points{dvec3(0)};
    while (points.size() < 9) {
      const dvec3 step{unit(random), unit(random), planar || walk % 4 < 2 ? 0 : unit(random)};
      points.push_back(points.back() + kTurn * glm::normalize(step) * std::pow(spread, unit(random) / 2));
    }
    worst = std::max(worst, measure(points, walk % 2 == 1));
  }
  return worst;
}

// Each family, with its parameter at both ends of its range and at places between.
inline std::vector<Type> everyType() {
  std::vector<Type> types;
  for (const Family& family : families()) {
    types.emplace_back(family.name);
    if (!family.parameter) continue;
    for (const double share : {0.0, 0.5, 1.0}) {
      const double value = std::lerp(family.parameter->low, family.parameter->high, share);
      const double allowed = family.parameter->whole ? std::floor(value) : value;
      types.emplace_back(std::string(family.name) + ":" + std::to_string(allowed));
    }
  }
  return types;
}

}  // namespace ringlet::curve
