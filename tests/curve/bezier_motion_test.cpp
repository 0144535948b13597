// Bezier, Nurbs, Keyframes and Stream, against what is known without them.

#include <gtest/gtest.h>

#include <limits>
#include <numbers>

#include "ringlet/curve/curve.hpp"
#include "ringlet/curve/motion.hpp"

namespace ringlet::curve {
namespace {

using glm::dvec2, std::invalid_argument;
using Bezier2 = Bezier<2, double>;
using Nurbs2 = Nurbs<2, double>;
using Keys = Keyframes<2, double>;
constexpr double kNan = std::numeric_limits<double>::quiet_NaN();

std::vector<dvec2> zigzag() { return {{0, 0}, {1, 2}, {1.5, 1.8}, {5, -1}, {4, 3}, {7, 2}}; }

template <class Function>
void expectDerivativesAt(const Function& function, double t) {
  const double h = 1e-6;
  const auto before = function.at(t - h), at = function.at(t), after = function.at(t + h);
  EXPECT_LT(distance((after.position - before.position) / (2 * h), at.velocity), 1e-5) << t;
  EXPECT_LT(distance((after.velocity - before.velocity) / (2 * h), at.acceleration), 1e-5) << t;
}

TEST(Bezier, DrawsAKnownCubic) {
  const auto sample = Bezier2({{0, 0}, {1, 0}, {2, 0}, {3, 1}}).at(0.25);  // (3 t, t^3)
  EXPECT_EQ(sample.position, dvec2(0.75, 1.0 / 64));
  EXPECT_EQ(sample.velocity, dvec2(3, 3.0 / 16));
  EXPECT_EQ(sample.acceleration, dvec2(0, 1.5));
}

TEST(Bezier, SplitsIntoTheSameCurve) {
  const Bezier2 whole(zigzag());
  const auto [before, after] = whole.split(0.3);
  EXPECT_LT(distance(before.at(0.4).position, whole.at(0.12).position), 1e-14);
  EXPECT_LT(distance(after.at(0.4).position, whole.at(0.58).position), 1e-14);
}

TEST(Bezier, ForwardDifferencingDoesNotDriftAtAnyDegree) {
  std::vector<dvec2> controls;
  for (int degree = 0; degree < 10; ++degree) {
    controls.emplace_back(std::sin(degree * 2.0), std::cos(degree * 5.0));
    const Bezier2 bezier(controls);
    const std::vector<dvec2> points = bezier.tabulate(2001);
    ASSERT_EQ(points.size(), 2001);
    for (int i = 0; i <= 2000; i += 37) EXPECT_LT(distance(points[i], bezier.at(i / 2000.0).position), 1e-10);
    EXPECT_EQ(points.back(), controls.back());
  }
}

TEST(Bezier, RefusesBadInput) {
  EXPECT_THROW(Bezier2(std::vector<dvec2>()), invalid_argument);
  EXPECT_THROW(Bezier2({{0, 0}, {kNan, 0}}), invalid_argument);
  EXPECT_THROW(Bezier2(zigzag()).at(1.1), invalid_argument);
  EXPECT_THROW(Bezier2(zigzag()).split(kNan), invalid_argument);
  EXPECT_THROW(Bezier2(zigzag()).tabulate(1), invalid_argument);
}

TEST(Nurbs, DrawsACircle) {
  const double w = std::numbers::sqrt2 / 2;
  const Nurbs2 circle(
      2, {{{1, 0}}, {{1, 1}, w}, {{0, 1}}, {{-1, 1}, w}, {{-1, 0}}, {{-1, -1}, w}, {{0, -1}}, {{1, -1}, w}, {{1, 0}}},
      {0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4});
  for (int i = 0; i <= 40; ++i) {
    EXPECT_NEAR(glm::length(circle.at(i / 10.0).position), 1, 1e-14);
    EXPECT_NEAR(curvature(circle.at(i / 10.0)), 1, 1e-13);
  }
  EXPECT_EQ(circle.at(3).position, dvec2(0, -1));
  expectDerivativesAt(circle, 2.3);
  const Nurbs2 quarter = Nurbs2::rationalBezier({{{1, 0}}, {{1, 1}, w}, {{0, 1}}});
  EXPECT_LT(distance(quarter.at(0.5).position, dvec2(w, w)), 1e-15);
}

TEST(Nurbs, TakesUnclampedKnotsAndDegreeOne) {
  const Nurbs2 uniform(3, {{{0, 0}}, {{6, 6}}, {{12, 0}}, {{18, 12}}}, {0, 1, 2, 3, 4, 5, 6, 7});
  EXPECT_LT(distance(uniform.at(uniform.start()).position, dvec2(6, 4)), 1e-14);  // weights 1, 4, 1
  EXPECT_LT(distance(uniform.at(uniform.end()).position, dvec2(12, 3)), 1e-14);
  expectDerivativesAt(Nurbs2::rationalBezier({{{0, 0}}, {{1, 2}, 3}}), 0.4);
}

TEST(Nurbs, RefusesBadInput) {
  const std::vector<Nurbs2::Control> two{{{0, 0}}, {{1, 1}}};
  EXPECT_THROW(Nurbs2::rationalBezier({}), invalid_argument);
  EXPECT_THROW(Nurbs2::rationalBezier({{{0, 0}}, {{1, 1}, 0}}), invalid_argument);
  EXPECT_THROW(Nurbs2(0, two, {0, 1, 2}), invalid_argument);
  EXPECT_THROW(Nurbs2(2, two, {0, 0, 0, 1, 1}), invalid_argument);
  EXPECT_THROW(Nurbs2(1, two, {0, 0, 1}), invalid_argument);
  EXPECT_THROW(Nurbs2(1, two, {0, 1, 2, 1}), invalid_argument);
  EXPECT_THROW(Nurbs2(1, two, {0, 1, 1, 2}), invalid_argument);
  EXPECT_THROW(Nurbs2::rationalBezier(two).at(2), invalid_argument);
}

TEST(Keyframes, MeetEachKeyOnTimeWithoutAJolt) {
  for (const double alpha : {0.5, 0.7, 1.0}) {
    const Keys motion({{-1, {0, 0}}, {2, {1, 3}}, {2.1, {2, 3}}, {7, {0, -1}}}, alpha);
    for (const Keys::Key& key : motion.keys()) EXPECT_LT(distance(motion.at(key.time).position, key.value), 1e-14);
    for (const double time : {2.0, 2.1}) {
      EXPECT_LT(distance(motion.at(time - 1e-10).velocity, motion.at(time + 1e-10).velocity), 1e-6);
    }
    for (const double time : {0.3, 2.04, 5.0}) expectDerivativesAt(motion, time);
  }
}

TEST(Keyframes, KeepASteadyMotionSteady) {
  const Keyframes<1, float> motion(
      {{0, glm::vec<1, float>(0)}, {1, glm::vec<1, float>(2)}, {9, glm::vec<1, float>(18)}});
  for (const double time : {0.2, 1.5, 8.0}) EXPECT_NEAR(motion.at(time).position.x, 2 * time, 1e-5);
}

TEST(Keyframes, CentripetalOvershootsLessThanChordal) {
  const std::vector<Keys::Key> step{{0, {0, 0}}, {5, {0, 0}}, {5.1, {1, 0}}, {10, {1, 0}}};
  EXPECT_LT(Keys(step).at(7).position.x - 1, (Keys(step, 1).at(7).position.x - 1) / 3);
}

TEST(Keyframes, HoldOutsideTheirKeys) {
  const Keys motion({{0, {1, 1}}, {1, {2, 2}}});
  EXPECT_EQ(motion.at(-5).position, dvec2(1));
  EXPECT_EQ(motion.at(5).position, dvec2(2));
  EXPECT_EQ(motion.at(5).velocity, dvec2(0));
  EXPECT_EQ(Keys(std::vector{Keys::Key{3, {4, 4}}}).at(3).position, dvec2(4));
}

TEST(Keyframes, RefuseBadInput) {
  EXPECT_THROW(Keys(std::vector<Keys::Key>()), invalid_argument);
  EXPECT_THROW(Keys({{1, {0, 0}}, {1, {1, 1}}}), invalid_argument);
  EXPECT_THROW(Keys({{0, {0, 0}}, {1, {kNan, 1}}}), invalid_argument);
  EXPECT_THROW(Keys({{0, {0, 0}}, {1, {1, 1}}}, 0.4), invalid_argument);
  EXPECT_THROW(Keys({{0, {0, 0}}, {1, {1, 1}}}).at(kNan), invalid_argument);
}

TEST(Stream, DrawsTheCurveThatKnewEveryPoint) {
  const std::vector<dvec2> points = zigzag();
  const auto duration = [&](size_t i) { return std::sqrt(distance(points[i], points[i + 1])); };
  for (const Arrival arrival : {Arrival::alongChord, Arrival::towardsNext}) {
    const size_t ahead = arrival == Arrival::towardsNext ? 1 : 0;
    const Curve curve(Type(ahead ? "centripetal" : "three-point"), points);
    Stream stream(points[0], (points[1] - points[0]) / duration(0));
    size_t known = 0;
    for (size_t i = 0; i < curve.segmentCount(); ++i) {
      for (; known <= i + ahead && known < curve.segmentCount(); ++known) {
        stream.push(points[known + 1], duration(known), arrival);
      }
      stream.advance(duration(i) / 2);
      EXPECT_LT(distance(stream.now().position, curve.at(i, 0.5).position), 1e-12) << i;
      stream.advance(duration(i) / 2);
    }
  }
}

TEST(Stream, StaysC1WhenRedirectedOrGivenALatePoint) {
  Stream stream(dvec2(0));
  stream.push({4, 1}, 2, Arrival::towardsNext);
  stream.advance(0.7);
  const auto before = stream.now();
  stream.push({9, 9}, 1, Arrival::atRest);
  stream.redirect({-3, 5}, 1.5);
  stream.advance(1e-8);
  EXPECT_LT(distance(stream.now().position, before.position), 1e-6);
  EXPECT_LT(distance(stream.now().velocity, before.velocity), 1e-6);
  stream.advance(1.5);
  EXPECT_LT(distance(stream.now().position, dvec2(-3, 5)), 1e-6);
  stream.advance(1 - 2e-8);
  EXPECT_EQ(stream.pending(), 1);
  EXPECT_LT(glm::length(stream.now().velocity), 1e-5);
}

TEST(Stream, WaitsAtItsLastPointAndSetsOutFromRest) {
  Stream stream(dvec2(0));
  stream.redirect({1, 0}, 1);
  stream.push({1, 1}, 1);
  stream.advance(100);
  EXPECT_EQ(stream.pending(), 0);
  stream.push({5, 5}, 1);
  EXPECT_EQ(stream.now().position, dvec2(1, 1));
  EXPECT_EQ(stream.now().velocity, dvec2(0));
}

TEST(Stream, RefusesBadInput) {
  EXPECT_THROW(Stream(dvec2(kNan, 0)), invalid_argument);
  Stream stream(dvec2(0));
  EXPECT_THROW(stream.push({1, 1}, 0), invalid_argument);
  EXPECT_THROW(stream.redirect({kNan, 1}, 1), invalid_argument);
  EXPECT_THROW(stream.advance(-1), invalid_argument);
  EXPECT_EQ(stream.pending(), 0);
}

}  // namespace
}  // namespace ringlet::curve
