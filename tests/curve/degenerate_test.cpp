#include <gtest/gtest.h>

#include "curve/walks.hpp"

namespace ringlet::curve {
namespace {

TEST(Degenerate, EveryTypeStaysFinite) {
  const dvec3 o(0), x(1, 0, 0), y(0, 1, 0);
  const std::vector<Points> cases = {{x},
                                     {o, x},
                                     {x, x},
                                     {o, x, y},
                                     {o, x, o, x},
                                     {o, x, 0.5 * x, 3.0 * x},
                                     {o, x, 2.0 * x, 3.0 * x, 4.0 * x},
                                     {o, 1e-3 * y, x, x + 1e-3 * y, 1e3 * y},
                                     {o, o, x, y, y, y, 2.0 * x, o}};
  for (const Type& type : everyType()) {
    for (size_t index = 0; index < cases.size(); ++index) {
      for (const double scale : {1e-4, 1.0, 1e4}) {
        Points points = cases[index];
        for (dvec3& p : points) p *= scale;
        for (const bool closed : {false, true}) {
          const Fitted<float> curve(type, points, closed);
          const double size = curve.largest([&](size_t i, double t) {
            const Jet<double> jet = curve.at(i, t);
            return glm::length(jet.position) + glm::length(jet.velocity) + glm::length(jet.acceleration);
          });
          EXPECT_LT(size, INFINITY) << type.name() << ", case " << index << " at " << scale << ", closed " << closed;
        }
      }
    }
  }
}

TEST(Degenerate, ARepeatedPointEndsTheCurveOnEachSide) {
  const Points left{{0, 0, 0}, {1, 2, 0}, {3, 2, 0}, {4, 0, 0}}, right{{4, 0, 0}, {5, 2, 0}};
  Points both = left;
  both.insert(both.end(), right.begin(), right.end());
  for (const Type& type : everyType()) {
    const Fitted curve(type, both), before(type, left);
    const double error = curve.largest([&](size_t i, double t) {
      // The twins stay put, and two points give an even line.
      const dvec3 expected = i < 3 ? before.at(i, t).position : glm::mix(right[0], right[1], i == 3 ? 0 : t);
      return glm::distance(curve.at(i, t).position, expected);
    });
    EXPECT_LT(error, 1e-12) << type.name();
  }
}

TEST(Degenerate, TheEllipseIsSteadyOnStraightEvenRuns) {
  const Type type("elliptical");
  const double error = overWalks(type, 100, [&](const Points& walk, bool) {
    const Points points{-walk[1], dvec3(0), walk[1], 2.0 * walk[1]};
    const Fitted exact(type, points);
    const Fitted<float> curve(type, points);
    return exact.largest([&](size_t i, double t) {
      return glm::distance(curve.at(i, t).position, exact.at(i, t).position) / glm::length(walk[1]);
    });
  });
  EXPECT_LT(error, 1e-3);
}

}  // namespace
}  // namespace ringlet::curve
