#include "app/figure.hpp"

#include <gtest/gtest.h>

#include <glm/glm.hpp>

namespace ringlet {
namespace {

using glm::dvec2;
using glm::dvec3;

Figure hybridThrough(const std::vector<dvec3>& points, bool closed = false) {
  return figureOf(points, std::vector<curve::Type>(1), closed);
}

TEST(Figure, ACircleInAnyPlaneAndAtAnyScaleHasAnEvenCombThatPointsOutwards) {
  for (const double radius : {1e-200, 1.0, 1e200}) {
    std::vector<dvec3> points;
    for (const double angle : {0.0, 0.7, 2.0, 3.0, 4.4, 5.5}) {
      points.push_back(radius / 3 * (std::cos(angle) * dvec3(1, 2, 2) + std::sin(angle) * dvec3(2, 1, -2)));
    }
    const Figure figure = hybridThrough(points, true);
    EXPECT_NE(figure.plane, "");
    const Trace& trace = figure.traces.at(0);
    ASSERT_EQ(trace.strokes.size(), 1);
    EXPECT_FALSE(trace.strokes[0].elliptical);
    for (const dvec2& point : trace.strokes[0].points) EXPECT_NEAR(length(point / radius), 1, 1e-5);
    const double reach = length(trace.outline.at(0) / radius);
    EXPECT_GT(reach, 1.05);
    for (const dvec2& tip : trace.outline) EXPECT_NEAR(length(tip / radius), reach, 1e-4);
  }
}

TEST(Figure, OnlyTheSharpTurnIsElliptical) {
  const Figure figure = hybridThrough({{0, 0, 0}, {1, 0, 0}, {2, 0.2, 0}, {1.2, 1, 0}, {0.3, 1.5, 0}});
  const std::vector<Stroke>& strokes = figure.traces.at(0).strokes;
  ASSERT_EQ(strokes.size(), 3);
  EXPECT_TRUE(strokes[1].elliptical);
  EXPECT_LT(distance(strokes[1].points[strokes[1].points.size() / 2], dvec2(2, 0.2)), 1e-9);
}

TEST(Figure, ALineHasNoCombAndIsPlacedWithYUp) {
  const Figure figure = hybridThrough({{5, 0, 0}, {5, 1, 0}, {5, 4, 0}});
  const Placement placement = placementOf(figure, {10, 10}, {100, 200});
  for (const dvec2& tip : figure.traces.at(0).outline) EXPECT_NEAR(placement.pixelOf(tip).x, 60, 0.01);
  EXPECT_NEAR(placement.pixelOf({5, 4}).y, 10, 0.01);
  EXPECT_NEAR(placement.pixelOf({5, 0}).y, 210, 0.01);
}

TEST(Figure, TwoCurvesOfOneFamilyDifferInColour) {
  const Figure figure = figureOf(std::vector<dvec3>{{0, 0, 0}, {1, 1, 0}},
                                 std::vector{curve::Type("uniform"), curve::Type("chordal")}, false);
  EXPECT_NE(figure.traces.at(0).colour, figure.traces.at(1).colour);
}

}  // namespace
}  // namespace ringlet
