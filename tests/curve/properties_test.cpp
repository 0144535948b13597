// What the papers prove. Each property is a measure of how far a type is from having it, over seeded random curves:
// small for the types that have it, and large for those that lack it, which shows that the measure can fail.

#include <gtest/gtest.h>

#include <algorithm>
#include <functional>
#include <numbers>

#include "curve/walks.hpp"

namespace ringlet::curve {
namespace {

using Names = std::vector<std::string_view>;
constexpr double kPi = std::numbers::pi;

using Measure = std::function<double(const Fitted<>&, size_t segment, double t)>;

std::function<double(const Type&)> onWalks(double spread, const Measure& measure) {
  return [=](const Type& type) {
    return overWalks(type, spread, [&](const Points& points, bool closed) {
      const Fitted curve(type, points, closed);
      return curve.largest([&](size_t i, double t) { return measure(curve, i, t); });
    });
  };
}

// Every family is within the limit except those that lack the property, and those are well past it.
void expectAllBut(const Names& lacking, double limit, const std::function<double(const Type&)>& measure) {
  for (const Family& family : families()) {
    if (std::ranges::count(lacking, family.name) == 0) {
      EXPECT_LE(measure(Type(family.name)), limit) << family.name;
    }
  }
  for (const std::string_view name : lacking) EXPECT_GT(measure(Type(name)), 1.2 * limit) << name;
}

void expectOnly(const Names& having, double limit, const std::function<double(const Type&)>& measure) {
  Names lacking;
  for (const Family& family : families()) {
    if (std::ranges::count(having, family.name) == 0) lacking.push_back(family.name);
  }
  expectAllBut(lacking, limit, measure);
}

double relativeGap(dvec3 a, dvec3 b, double least = 1e-30) {
  return glm::distance(a, b) / (glm::length(a) + glm::length(b) + least);
}

double distanceFromChord(const Fitted<>& curve, size_t i, double t) {
  const dvec3 offset = curve.at(i, t).position - curve.point(i), chord = curve.chord(i);
  return glm::distance(offset, chord * std::clamp(glm::dot(offset, chord) / glm::dot(chord, chord), 0.0, 1.0));
}

TEST(Property, PassesThroughItsPoints) {
  expectAllBut({"b-spline"}, 1e-9, onWalks(30, [](const Fitted<>& curve, size_t i, double t) {
                 return t == 0 || t == 1 ? glm::distance(curve.at(i, t).position, curve.point(i + (t == 1))) : 0;
               }));
}

// The second derivative is held against differences of the first. `stretch` breaks the derivatives on purpose.
double derivativeError(const Type& type, double stretch) {
  return onWalks(5, [=](const Fitted<>& curve, size_t i, double t) {
    constexpr double kStep = 1e-6;
    t = 0.01 + 0.97 * t;
    const auto before = curve.at(i, t - kStep), here = curve.at(i, t), after = curve.at(i, t + kStep);
    return std::max(relativeGap((after.position - before.position) / (2 * kStep), stretch * here.velocity, 1),
                    relativeGap((after.velocity - before.velocity) / (2 * kStep), stretch * here.acceleration, 1));
  })(type);
}

TEST(Property, DerivativesMatchFiniteDifferences) {
  for (const Type& type : everyType()) EXPECT_LT(derivativeError(type, 1), 1e-5) << type.name();
  EXPECT_GT(derivativeError(Type(), 1.001), 1e-4);
}

// Compares the two sides of each joint. `ratio` is the later segment's length over the earlier's, in the global
// parameter.
std::function<double(const Type&)> atJoints(double (*gap)(Jet<double> before, Jet<double> after, double ratio)) {
  return onWalks(10, [=](const Fitted<>& curve, size_t i, double t) {
    if (t != 0 || (i == 0 && curve.segments < curve.knots.size())) return 0.0;
    const auto before = curve.at((i + curve.segments - 1) % curve.segments, 1), after = curve.at(i, 0);
    // Yuksel 2020, eq. 8-9. A kappa-curve has no such parameter, so it gets the one that matches its speeds.
    const bool bySpeed = curve.type.family().name == "kappa";
    return gap(before, after,
               bySpeed ? glm::length(after.velocity) / glm::length(before.velocity)
                       : curve.knots[i].after / curve.knots[i].before);
  });
}

TEST(Property, IsC1InTheGlobalParameter) {
  expectAllBut({"linear"}, 1e-8, atJoints([](Jet<double> before, Jet<double> after, double ratio) {
                 return relativeGap(before.velocity * ratio, after.velocity);
               }));
}

// Kappa-curves are here because their jumps in curvature lie between the points.
const Names kC2 = {"hybrid",         "bezier",   "circular", "elliptical", "rational",
                   "catmull-rom-c2", "b-spline", "natural",  "kappa"};

TEST(Property, IsC2InTheGlobalParameter) {
  expectOnly(kC2, 1e-7, atJoints([](Jet<double> before, Jet<double> after, double ratio) {
               return relativeGap(before.velocity * ratio, after.velocity) +
                      relativeGap(before.acceleration * ratio * ratio, after.acceleration, 1);
             }));
}

dvec3 curvatureVector(const Jet<double>& jet) {
  const double squared = glm::dot(jet.velocity, jet.velocity);
  return (jet.acceleration - jet.velocity * glm::dot(jet.velocity, jet.acceleration) / squared) / squared;
}

TEST(Property, IsOnlyG2InEachSegmentsOwnParameter) {
  expectOnly(kC2, 1e-6, atJoints([](Jet<double> before, Jet<double> after, double) {
               return glm::distance(glm::normalize(before.velocity), glm::normalize(after.velocity)) +
                      relativeGap(curvatureVector(before), curvatureVector(after), 1);
             }));
  const auto speedJump = atJoints(
      [](Jet<double> before, Jet<double> after, double) { return relativeGap(before.velocity, after.velocity); });
  for (const char* name : {"hybrid", "bezier", "circular", "elliptical"}) EXPECT_GT(speedJump(Type(name)), 0.1) << name;
}

TEST(Property, ASegmentDependsOnFewPoints) {
  Points points;
  for (int i = 0; i < 12; ++i) points.emplace_back(i + 0.3 * std::sin(2.0 * i), std::cos(1.3 * i), 0);
  const auto support = [&](std::string_view name) {
    const Fitted curve(Type(name), points);
    int count = 0;
    for (size_t i = 0; i < points.size(); ++i) {
      Points moved = points;
      moved[i] += dvec3(0.1, 0.2, 0);
      count += glm::distance(Fitted(Type(name), moved).at(5, 0.4).position, curve.at(5, 0.4).position) > 1e-13;
    }
    return count;
  };
  const std::pair<int, Names> expected[] = {
      {2, {"linear"}},
      {3, {"three-point", "three-point-uniform"}},
      {4, {"hybrid", "bezier", "circular", "elliptical", "rational", "catmull-rom", "cardinal", "b-spline"}},
      {6, {"catmull-rom-c2", "sinc", "sinc-uniform", "quartic"}},
      {10, {"sinc:5"}},
      {12, {"natural", "kappa"}}};
  for (const auto& [count, names] : expected) {
    for (const std::string_view name : names) EXPECT_EQ(support(name), count) << name;
  }
}

TEST(Property, StaysNearItsOwnChord) {
  const auto distance = onWalks(1000, [](const Fitted<>& curve, size_t i, double t) {
    return distanceFromChord(curve, i, t) / glm::length(curve.chord(i));
  });
  const double ellipse = (std::numbers::sqrt2 - 1) / 2;
  const std::pair<const char*, double> bounds[] = {{"bezier", 0.125},     {"elliptical", ellipse}, {"hybrid", ellipse},
                                                   {"centripetal", 0.25}, {"chordal", 0.25},       {"linear", 1e-9}};
  for (const auto& [name, bound] : bounds) EXPECT_LE(distance(Type(name)), bound + 1e-9) << name;
  for (const char* name : {"circular", "rational", "uniform", "cardinal", "sinc-uniform", "three-point",
                           "three-point-uniform", "b-spline", "natural"}) {
    EXPECT_GT(distance(Type(name)), 2) << name;
  }
}

TEST(Property, BulgeBoundsTheDistanceFromThePolygon) {
  const auto bulge = [](const Type& type) {
    const Measure measure = [](const Fitted<>& curve, size_t i, double t) {
      double longest = 0;
      for (size_t k = 0; k < curve.segments; ++k) longest = std::max(longest, glm::length(curve.chord(k)));
      return distanceFromChord(curve, i, t) / longest;
    };
    return std::max(onWalks(1, measure)(type), onWalks(1000, measure)(type));
  };
  for (const Type& type : everyType()) EXPECT_LE(bulge(type), type.bulge() + 1e-9) << type.name();
  for (const char* name : {"circular", "catmull-rom:2", "catmull-rom-c2:1", "three-point:2"}) {
    EXPECT_GT(bulge(Type(name)), 1) << name;
  }
}

// A segment that never moves backwards along its chord has no cusp and no loop.
TEST(Property, AlwaysMovesTowardsTheNextPoint) {
  const auto backwards = onWalks(1000, [](const Fitted<>& curve, size_t i, double t) {
    return -glm::dot(curve.at(i, t).velocity, curve.chord(i)) / glm::dot(curve.chord(i), curve.chord(i));
  });
  for (const char* name : {"hybrid", "bezier", "elliptical", "centripetal", "linear"}) {
    EXPECT_LE(backwards(Type(name)), 1e-9) << name;
  }
  for (const char* name : {"circular", "rational", "uniform", "chordal", "catmull-rom-c2", "cardinal", "sinc",
                           "quartic", "sinc-uniform", "three-point", "three-point-uniform", "b-spline", "natural"}) {
    EXPECT_GT(backwards(Type(name)), 1e-2) << name;
  }
}

std::function<double(const Type&)> offCircle(const std::vector<double>& degrees) {
  Points points;
  for (const double angle : degrees) {
    points.push_back(kTurn * dvec3(std::cos(glm::radians(angle)), std::sin(glm::radians(angle)), 0));
  }
  return [=](const Type& type) {
    const Fitted curve(type, points, true);
    return curve.largest([&](size_t i, double t) { return std::abs(glm::length(curve.at(i, t).position) - 1); });
  };
}

TEST(Property, DrawsExactCircles) {
  expectOnly({"circular", "hybrid", "elliptical"}, 1e-9, offCircle({0, 90, 180, 270}));
  expectOnly({"circular", "hybrid"}, 1e-9, offCircle({0, 20, 105, 110, 190, 279}));
  expectOnly({"circular"}, 1e-9, offCircle({0, 30, 230}));
}

// Four points in a line, between two bends. Types that look farther than four points bend the middle segment too.
TEST(Property, DrawsExactLines) {
  const Points points{{-1, 2, 0}, {0, 0, 0}, {1, 0, 0}, {2.5, 0, 0}, {3.2, 0, 0}, {4, 3, 0}};
  expectAllBut({"catmull-rom-c2", "sinc", "sinc-uniform", "quartic", "natural", "kappa"}, 1e-9, [&](const Type& type) {
    const Fitted curve(type, points);
    return curve.largest([&](size_t, double t) { return std::abs(curve.at(2, t).position.y); });
  });
}

TEST(Property, TheHybridDoesNotJumpWhereItSwitches) {
  // Three points on a circle, the longer arc just short of `arc` and just past it.
  const auto jump = [](const char* below, const char* above, double arc, double shorter) {
    const auto through = [&](double longer) {
      return Points{{std::cos(shorter), -std::sin(shorter), 0}, {1, 0, 0}, {std::cos(longer), std::sin(longer), 0}};
    };
    const Fitted a(Type(below), through(arc - 1e-7)), b(Type(above), through(arc + 1e-7));
    return a.largest([&](size_t i, double t) { return glm::distance(a.at(i, t).position, b.at(i, t).position); });
  };
  for (const double shorter : {0.01, 0.3, 1.0, 1.5}) {
    EXPECT_LT(jump("hybrid", "hybrid", kPi / 2, shorter), 1e-5);
    EXPECT_LT(jump("circular", "hybrid", kPi / 2, shorter), 1e-5);
    EXPECT_LT(jump("hybrid", "elliptical", kPi / 2, shorter), 1e-5);
    EXPECT_GT(jump("circular", "elliptical", kPi / 3, shorter), 1e-3);  // a hybrid that switched too soon
  }
}

// In float, against the unmoved curve in double. `least` breaks it on purpose, by straightening the curves under a
// size.
double changeUnderSimilarity(const Type& type, double scale, double least = 0) {
  return overWalks(type, 4, [&](const Points& points, bool closed) {
    Points moved;
    for (const dvec3& p : points) moved.push_back(kTurn * p * scale);
    const Fitted exact(type, points, closed);
    const Fitted<float> curve(scale < least ? Type("linear") : type, moved, closed);
    return exact.largest([&](size_t i, double t) {
      const dvec3 expected = exact.at(i, t).position;
      const double size = glm::length(exact.chord(i)) + std::pow(glm::distance(expected, exact.point(i)), 2);
      return glm::distance(curve.at(i, t).position / scale, kTurn * expected) / size;
    });
  });
}

TEST(Property, KeepsItsShapeUnderRotationAndScale) {
  for (const Family& family : families()) {
    for (const double scale : {1e-4, 1.0, 1e4}) {
      EXPECT_LT(changeUnderSimilarity(Type(family.name), scale), 1e-4) << family.name << " at " << scale;
    }
  }
  EXPECT_GT(changeUnderSimilarity(Type(), 1e-4, 1e-3), 0.1);
}

TEST(Kappa, ItsParabolasJoinWithTheSameTangentAndAmountOfCurvature) {
  const auto gap = [](const char* name) {
    const Fitted curve(Type(name), {{0, 0, 0}, {2, 1, 0}, {4, -1, 0}, {5, 3, 0}, {1, 4, 0}}, true);
    return curve.largest([&](size_t i, double) {
      const Knot<double>&from = curve.knots[i], &to = curve.knots[(i + 1) % curve.knots.size()];
      const Jet<double> a{{}, from.a + 2 * from.after * from.b, 2.0 * from.b};
      const Jet<double> b{{}, to.a - 2 * to.before * to.b, 2.0 * to.b};
      return glm::distance(glm::normalize(a.velocity), glm::normalize(b.velocity)) +
             std::abs(std::log(glm::length(curvatureVector(a)) / glm::length(curvatureVector(b))));
    });
  };
  EXPECT_LT(gap("kappa"), 1e-6);
  EXPECT_GT(gap("bezier"), 0.1);
}

}  // namespace
}  // namespace ringlet::curve
