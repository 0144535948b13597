// What is asked of Eigen and nanoflann, degenerate input included.
#include <gtest/gtest.h>

#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>

#include "geometry/fields/diffusion.hpp"
#include "geometry/fits.hpp"
#include "geometry/point_index.hpp"

namespace ringlet {
namespace {

const std::vector<glm::dvec3> kFlatRim{{0, 0, 0}, {4, 0, 0}, {4, 1, 0}, {0, 1, 0}, {-1, 0.5, 0}};
const glm::dmat4 kSimilarity =
    glm::scale(glm::rotate(glm::translate(glm::dmat4(1), {5, -2, 1}), 2.5, {1, 2, 3}), glm::dvec3(0.3));

std::vector<glm::dvec3> moved(std::vector<glm::dvec3> points, const glm::dmat4& matrix) {
  for (glm::dvec3& point : points) point = matrix * glm::dvec4(point, 1);
  return points;
}

TEST(Fits, ACapFarFromTheOriginGivesItsSphere) {
  const glm::dvec3 centre(1000, -2000, 500);
  std::vector<glm::dvec3> points(25);
  for (int i = 0; i < 25; ++i) points[i] = centre + 0.1 * glm::normalize(glm::dvec3(i % 5, i / 5, 6));
  const Sphere sphere = fitSphere(points).value_or(Sphere{});
  EXPECT_LT(glm::distance(sphere.centre, centre), 1e-8);
  EXPECT_NEAR(sphere.radius, 0.1, 1e-8);
  EXPECT_FALSE(fitSphere(kFlatRim));
  EXPECT_FALSE(fitSphere({}));
}

TEST(Fits, APlaneGivesItsNormal) {
  const glm::dvec3 normal = glm::normalize(glm::dvec3(kSimilarity[2]));
  EXPECT_NEAR(std::abs(glm::dot(thinnestDirection(moved(kFlatRim, kSimilarity)), normal)), 1, 1e-12);
}

TEST(Fits, AFlatRimGivesItsSimilarityAndNoMirrorImage) {
  const glm::dmat4 fitted = fitSimilarity(kFlatRim, moved(kFlatRim, kSimilarity));
  for (int i = 0; i < 4; ++i) EXPECT_LT(glm::distance(fitted[i], kSimilarity[i]), 1e-12);
}

TEST(Fits, PointsInOnePlaceAreOnlyShifted) {
  const std::vector<glm::dvec3> points(2, {1, 1, 1}), targets{{2, 0, 0}, {4, 0, 0}};
  EXPECT_EQ(fitSimilarity(points, targets), glm::translate(glm::dmat4(1), {2, -1, -1}));
  EXPECT_EQ(fitSimilarity({}, {}), glm::dmat4(1));
}

TEST(HarmonicFill, IsLinearAlongAChainAndZeroWhereNothingReaches) {
  std::vector<std::optional<glm::vec3>> given(103);
  given[0] = glm::vec3(0);
  given[100] = glm::vec3(100);
  std::vector<glm::uvec2> edges{{101, 102}};
  for (uint32_t i = 0; i < 100; ++i) edges.emplace_back(i, i + 1);
  const std::vector<glm::vec3> values = harmonicFill(edges, given);
  for (int i = 0; i <= 100; ++i) EXPECT_NEAR(values[i].y, i, 1e-4);
  EXPECT_EQ(values[102], glm::vec3(0));
}

TEST(PointIndex, FindsTheNearestInAGridWithTiesInOrder) {
  std::vector<glm::vec3> points(400);
  for (int i = 0; i < 400; ++i) points[i] = glm::ivec3(i % 20, i / 20, 0);
  const PointIndex index(points);
  for (uint32_t i = 0; i < points.size(); ++i) {
    std::vector<NearPoint> all;
    for (uint32_t k = 0; k < points.size(); ++k) {
      if (k != i) all.push_back({glm::distance(points[i], points[k]), k});
    }
    std::ranges::sort(all);
    all.resize(10);
    ASSERT_EQ(index.nearestTo(i, 10), all) << i;
  }
  EXPECT_EQ(PointIndex(std::vector<glm::vec3>(100)).nearestTo(0, 10).size(), 10);
  EXPECT_TRUE(PointIndex(std::vector<glm::vec3>(1)).nearestTo(0, 10).empty());
}

}  // namespace
}  // namespace ringlet
