#include <gtest/gtest.h>

#include <algorithm>

#include "support/grooms.hpp"

namespace ringlet {
namespace {

glm::vec3 straightUp(float s) { return {0, 0, s}; }

std::vector<glm::vec3> rootsOf(const HairMesh& mesh, uint32_t strands) {
  const Strands grown = controlPoints(test::groomOf(grownShape(mesh, strands, 2), 1));
  std::vector<glm::vec3> roots(grown.size());
  for (size_t i = 0; i < grown.size(); ++i) roots[i] = grown[i].front();
  return roots;
}

// The unit square, as a trapezoid, a triangle and a thin strip.
HairMesh unevenSquare() {
  HairMesh mesh;
  test::addBundle(mesh, {{0, 0, 0}, {0.9f, 0, 0}, {0.2f, 1, 0}, {0, 1, 0}}, 2, straightUp);
  test::addBundle(mesh, {{0.9f, 0, 0}, {0.9f, 1, 0}, {0.2f, 1, 0}}, 2, straightUp);
  test::addBundle(mesh, {{0.9f, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0.9f, 1, 0}}, 2, straightUp);
  return mesh;
}

TEST(Roots, EveryPrefixIsSpreadMoreEvenlyThanChance) {
  const std::vector<glm::vec3> roots = rootsOf(unevenSquare(), 16000);
  ASSERT_EQ(roots.size(), 16000);
  for (const size_t prefix : {1000, 4000, 16000}) {
    int cells[4][4] = {};
    for (size_t i = 0; i < prefix; ++i)
      ++cells[static_cast<int>(roots[i].x * 3.9999f)][static_cast<int>(roots[i].y * 3.9999f)];
    const double expected = static_cast<double>(prefix) / 16;
    for (const auto& row : cells) {
      for (const int count : row) EXPECT_NEAR(count, expected, 0.8 * std::sqrt(expected)) << prefix;
    }
  }
}

TEST(Roots, MoreStrandsOnlyAddToThoseThereWere) {
  const std::vector<glm::vec3> many = rootsOf(test::curtain(), 500);
  for (const uint32_t count : {1, 7, 100}) {
    EXPECT_EQ(rootsOf(test::curtain(), count), std::vector(many.begin(), many.begin() + count));
  }
}

TEST(Style, LeavesRootsAloneAndStaysWithinItsBounds) {
  Groom groom = test::groomOf(grownShape(test::curtain(), 400, 40), 1e-4f);
  const Strands plain = controlPoints(groom);
  for (const std::string_view name : styleNames().subspan(1)) {
    groom.style = namedStyle(name, 1);
    const Strands styled = controlPoints(groom);
    EXPECT_NE(styled.points, plain.points) << name;
    for (size_t i = 0; i < plain.size(); ++i) ASSERT_EQ(styled[i].front(), plain[i].front()) << name;

    groom.style.clump = groom.style.lengthVariation = 0;
    const Strands rippled = controlPoints(groom);
    for (size_t i = 0; i < plain.points.size(); ++i) {
      ASSERT_LE(glm::distance(rippled.points[i], plain.points[i]), rippleReach(groom.style) + flyawayReach(groom.style))
          << name;
    }
  }
}

// A Frenet frame would flip at the S's inflection, and a fixed one where the path turns vertical.
TEST(Style, FrameNeitherTwistsNorFlipsAlongAPlanarPath) {
  HairMesh mesh;
  test::addBundle(mesh, {{0, 0, 0}, {1e-3f, 0, 0}, {1e-3f, 0, 1e-3f}, {0, 0, 1e-3f}}, 30,
                  [](float s) { return glm::vec3(std::sin(9 * s), std::sin(4 * s) + s, 0); });
  Groom groom = test::groomOf(grownShape(mesh, 1, 200), 1e-4f);
  const Strands plain = controlPoints(groom);
  groom.style.curl = {.amplitude = 0.1f, .period = 1e9f, .ramp = 1e-6f};  // one fixed offset in the frame
  const Strands offset = controlPoints(groom);
  const glm::vec3 first = offset.points[1] - plain.points[1];
  ASSERT_GT(glm::length(first), 0.07f);
  for (size_t i = 2; i < plain.points.size(); ++i) {
    EXPECT_NEAR(offset.points[i].z - plain.points[i].z, first.z, 1e-4f) << i;
    EXPECT_LT(glm::distance(offset.points[i] - plain.points[i], offset.points[i - 1] - plain.points[i - 1]),
              glm::length(first))
        << i;
  }
}

}  // namespace
}  // namespace ringlet
