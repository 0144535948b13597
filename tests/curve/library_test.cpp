// Curve, GlobalParameter and ArcLength, against what is known without them.

#include <gmock/gmock.h>

#include <limits>
#include <numbers>
#include <random>

#include "ringlet/curve/curve.hpp"

namespace ringlet::curve {
namespace {

using glm::dvec2, glm::dvec3, std::numbers::pi;
using Plane = Curve<2, double>;
constexpr double kNotANumber = std::numeric_limits<double>::quiet_NaN();

template <class Real = double>
std::vector<glm::vec<2, Real>> randomPoints(unsigned seed, size_t count) {
  std::mt19937 random(seed);
  std::uniform_real_distribution<Real> coordinate(-1, 1);
  std::vector<glm::vec<2, Real>> points(count);
  for (auto& point : points) point = {coordinate(random), coordinate(random)};
  return points;
}

template <class Real = double, class Check>
void forEveryType(const Check& check) {
  for (const Family& family : families()) {
    for (unsigned seed = 0; seed < 6; ++seed) {
      SCOPED_TRACE(std::string(family.name) + ", seed " + std::to_string(seed));
      check(Curve<2, Real>(Type(family.name), randomPoints<Real>(seed, 6), seed % 2 ? Ends::closed : Ends::open));
    }
  }
}

// Radius 2, unevenly spaced, anticlockwise.
Plane circle() {
  std::vector<dvec2> points;
  for (const double angle : {0.0, 0.5, 1.7, 2.9, 3.3, 4.4, 5.4}) points.push_back(2.0 * dvec2(cos(angle), sin(angle)));
  return {Type("hybrid"), points, Ends::closed};
}

std::vector<dvec2> densely(const Plane& curve, int steps) {
  std::vector<dvec2> points{curve.at(0, 0).position};
  for (size_t segment = 0; segment < curve.segmentCount(); ++segment) {
    for (int i = 1; i <= steps; ++i) points.push_back(curve.at(segment, double(i) / steps).position);
  }
  return points;
}

double distanceToPolyline(dvec2 point, const std::vector<dvec2>& line) {
  double nearest = distance(point, line[0]);
  for (size_t i = 1; i < line.size(); ++i) {
    const dvec2 edge = line[i] - line[i - 1];
    const double along = std::clamp(dot(point - line[i - 1], edge) / dot(edge, edge), 0.0, 1.0);
    nearest = std::min(nearest, distance(point, line[i - 1] + along * edge));
  }
  return nearest;
}

bool crossesItself(const std::vector<dvec2>& line) {
  const auto straddles = [&](size_t i, size_t j) {
    const dvec2 edge = line[i + 1] - line[i];
    const auto side = [&](dvec2 p) { return edge.x * (p.y - line[i].y) - edge.y * (p.x - line[i].x); };
    return side(line[j]) * side(line[j + 1]) < -1e-20;
  };
  for (size_t i = 0; i + 1 < line.size(); ++i) {
    for (size_t j = i + 2; j + 1 < line.size(); ++j) {
      if (straddles(i, j) && straddles(j, i)) return true;
    }
  }
  return false;
}

TEST(Library, DerivativesMatchFiniteDifferences) {
  forEveryType([](const Plane& curve) {
    const double t = 0.37, h = 1e-6;
    const auto before = curve.at(2, t - h), at = curve.at(2, t), after = curve.at(2, t + h);
    EXPECT_LT(distance((after.position - before.position) / (2 * h), at.velocity), 1e-5);
    EXPECT_LT(distance((after.velocity - before.velocity) / (2 * h), at.acceleration), 1e-5);
  });
}

TEST(Library, CurvatureIsSignedInThePlaneOnly) {
  std::vector<dvec2> points = circle().points();
  EXPECT_NEAR(curvature(circle().at(1, 0.3)), 0.5, 1e-12);
  std::ranges::reverse(points);
  EXPECT_NEAR(curvature(Plane(Type(), points).at(1, 0.3)), -0.5, 1e-12);
  std::vector<glm::vec3> tilted;
  tilted.reserve(points.size());
  for (const dvec2 point : points) tilted.emplace_back(point.x, 0.6 * point.y, 0.8 * point.y);
  EXPECT_NEAR(curvature(Curve(Type(), tilted).at(1, 0.3F)), 0.5, 1e-5);
}

TEST(Library, GlobalParameterIsC2WhereTheTypeIs) {
  const auto worstJump = [](const char* type, dvec2 Sample<2, double>::*derivative) {
    const GlobalParameter global(Plane(Type(type), randomPoints(3, 7)));
    double worst = 0;
    for (size_t i = 1; i + 1 < global.joints().size(); ++i) {
      const double s = global.joints()[i];
      const dvec2 before = global.at(std::nextafter(s, 0)).*derivative, after = global.at(s).*derivative;
      worst = std::max(worst, distance(before, after) / glm::length(after));
    }
    return worst;
  };
  for (const char* type : {"hybrid", "bezier", "circular", "elliptical", "rational:2", "catmull-rom-c2", "natural"}) {
    EXPECT_LT(worstJump(type, &Sample<2, double>::velocity), 1e-7) << type;
    EXPECT_LT(worstJump(type, &Sample<2, double>::acceleration), 1e-7) << type;
  }
  EXPECT_LT(worstJump("centripetal", &Sample<2, double>::velocity), 1e-7);
  EXPECT_GT(worstJump("centripetal", &Sample<2, double>::acceleration), 0.1);
}

TEST(Library, MeasuresAndResamplesACircle) {
  const ArcLength arc(circle());
  EXPECT_NEAR(arc.total(), 4 * pi, 1e-10);
  const std::vector<dvec2> points = arc.resample(12);
  ASSERT_EQ(points.size(), 12);
  for (int i = 0; i < 12; ++i) EXPECT_LT(distance(points[i], 2.0 * dvec2(cos(i * pi / 6), sin(i * pi / 6))), 1e-10);
  EXPECT_LT(distance(arc.at(pi).velocity, dvec2(-1, 0)), 1e-10);
  EXPECT_LT(distance(arc.at(pi).acceleration, dvec2(0, -0.5)), 1e-10);
}

TEST(Library, LengthIsThatOfAFinePolyline) {
  forEveryType([](const Plane& curve) {
    const std::vector<dvec2> line = densely(curve, 2000);
    double sum = 0;
    for (size_t i = 1; i < line.size(); ++i) sum += distance(line[i - 1], line[i]);
    EXPECT_NEAR(ArcLength(curve).total() / sum, 1, 1e-4);
  });
}

TEST(Library, ResamplesEvenlyThroughACuspAndARepeat) {
  const std::vector<glm::vec3> points{{0, 0, 0}, {0, 0, 0}, {1, 0, 0}, {4, 0, 0}, {2, 0, 0}};
  const std::vector<glm::vec3> even = ArcLength(Curve(Type("centripetal"), points)).resample(7);
  const float expected[] = {0, 1, 2, 3, 4, 3, 2};
  for (int i = 0; i < 7; ++i) EXPECT_NEAR(even[i].x, expected[i], 1e-4);
}

TEST(Library, FlattensWithinTheToleranceWithFewPoints) {
  forEveryType([](const Plane& curve) {
    const std::vector<dvec2> line = curve.flatten(0.01);
    for (const dvec2 point : densely(curve, 100)) ASSERT_LE(distanceToPolyline(point, line), 0.01);
  });
  const double fewest = pi / std::acos(1 - 1e-3 / 2);
  EXPECT_LT(circle().flatten(1e-3).size(), 2.5 * fewest);
  EXPECT_EQ(Plane(Type(), {{0, 0}, {1, 1}}).flatten(1e-3).size(), 2);
  EXPECT_LT(Curve(Type(), randomPoints<float>(1, 4)).flatten(1e-30F).size(), 10000);
}

TEST(Library, BoundsHoldEverySegment) {
  const auto check = []<class Real>(const Curve<2, Real>& curve) {
    const auto holds = [](const Box<2, Real>& box, glm::vec<2, Real> p) { return clamp(p, box.low, box.high) == p; };
    const Box<2, Real> whole = curve.bounds();
    for (size_t segment = 0; segment < curve.segmentCount(); ++segment) {
      const Box<2, Real> box = curve.bounds(segment);
      for (int i = 0; i <= 200; ++i) {
        const auto point = curve.at(segment, Real(i) / 200).position;
        ASSERT_TRUE(holds(box, point) && holds(whole, point)) << "segment " << segment;
      }
    }
  };
  forEveryType<float>(check);
  forEveryType<double>(check);
  EXPECT_LT(circle().bounds().high.x, 2.5);
}

TEST(Library, BezierFormIsTheSameCurve) {
  forEveryType([](const Plane& curve) {
    if (!isPolynomial(curve.type())) {
      EXPECT_THROW(curve.toBezier(), std::invalid_argument);
      return;
    }
    const auto segments = curve.toBezier();
    ASSERT_EQ(segments.size(), curve.segmentCount());
    for (size_t i = 0; i < segments.size(); ++i) {
      EXPECT_LT(distance(segments[i].at(0.3).position, curve.at(i, 0.3).position), 1e-12);
    }
  });
}

TEST(Library, NoCurveProvenIntersectionFreeCrossesItself) {
  int proven = 0, crossing = 0;
  for (unsigned seed = 0; seed < 1500; ++seed) {
    const Plane curve(Type("centripetal"), randomPoints(seed, 4 + seed % 2), seed % 3 ? Ends::open : Ends::closed);
    const bool crosses = crossesItself(densely(curve, 16));
    EXPECT_FALSE(crosses && curve.isProvenIntersectionFree()) << seed;
    proven += curve.isProvenIntersectionFree();
    crossing += crosses;
  }
  EXPECT_GT(proven, 30);
  EXPECT_GT(crossing, 30);
}

TEST(Library, IntersectionTestSeesDepth) {
  const auto loop = [](double rise) {
    const std::vector<dvec3> points{{-2, 0, 0}, {1, 0, 0}, {1, 1, rise / 2}, {0, 1, rise}, {0, -2, rise}};
    return Curve(Type("centripetal"), points).isProvenIntersectionFree();
  };
  EXPECT_FALSE(loop(0));
  EXPECT_TRUE(loop(2));
}

TEST(Library, DoublePointsMakeASquare) {
  const std::vector<dvec2> points{{0, 0}, {0, 0}, {1, 0}, {1, 0}, {1, 1}, {1, 1}, {1, 1}, {0, 1}, {0, 1}};
  for (const Family& family : families()) {
    const auto sides = Plane(Type(family.name), points, Ends::closed).splitAtCorners();
    ASSERT_EQ(sides.size(), 4);
    for (const Plane& side : sides) EXPECT_NEAR(ArcLength(side).total(), 1, 1e-9) << family.name;
  }
  EXPECT_EQ(Plane(Type(), points).splitAtCorners().size(), 3);
  EXPECT_EQ(circle().splitAtCorners().at(0).ends(), Ends::closed);
}

TEST(Library, ACurveOfOneRepeatedPointStaysThere) {
  const dvec2 point(3, 4);
  for (const Family& family : families()) {
    SCOPED_TRACE(family.name);
    const Plane curve(Type(family.name), {point, point, point});
    EXPECT_EQ(curvature(curve.at(1, 0.5)), 0);
    EXPECT_EQ(ArcLength(curve).total(), 0);
    EXPECT_EQ(ArcLength(curve).at(0).velocity, dvec2(0));
    EXPECT_THAT(ArcLength(curve).resample(3), testing::Each(point));
    EXPECT_THAT(curve.flatten(0.1), testing::Each(point));
    EXPECT_EQ(GlobalParameter(curve).at(1.5).position, point);
    EXPECT_LT(distance(curve.bounds().low, curve.bounds().high), 1e-12);
    EXPECT_TRUE(curve.splitAtCorners().empty());
  }
  EXPECT_FALSE(Plane(Type("centripetal"), {point, point}).isProvenIntersectionFree());
}

TEST(Library, RefusesBadInput) {
  using std::invalid_argument;
  EXPECT_THROW(Plane(Type(), {}), invalid_argument);
  EXPECT_THROW(Plane(Type(), {dvec2(1)}), invalid_argument);
  const auto withNan = [] { return Plane(Type(), {{0, 0}, {1, kNotANumber}}); };
  EXPECT_THAT(withNan, testing::ThrowsMessage<invalid_argument>("point 1 is not finite"));
  const Plane curve = circle();
  EXPECT_THROW(curve.at(7, 0), invalid_argument);
  EXPECT_THROW(curve.bounds(7), invalid_argument);
  EXPECT_THROW(curve.isProvenIntersectionFree(), invalid_argument);
  EXPECT_THROW(ArcLength(curve).resample(1), invalid_argument);
  for (const double bad : {-1.0, kNotANumber}) EXPECT_THROW(curve.flatten(bad), invalid_argument);
  for (const double bad : {-0.1, 100.0, kNotANumber}) {
    EXPECT_THROW(curve.at(0, bad), invalid_argument);
    EXPECT_THROW(ArcLength(curve).at(bad), invalid_argument);
    EXPECT_THROW(GlobalParameter(curve).at(bad), invalid_argument);
  }
}

}  // namespace
}  // namespace ringlet::curve
