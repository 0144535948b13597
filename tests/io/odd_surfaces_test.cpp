#include <gmock/gmock.h>

#include "io/read.hpp"
#include "support/contents.hpp"
#include "support/files.hpp"
#include "support/modeller.hpp"

namespace ringlet::test {
namespace {

test::Contents oddSurface(const std::string& name) {
  return test::readContents(fixture("odd-files") / (name + ".obj"));
}

TEST(OddSurfaces, TheSameTwelveCardsGrowFromTheBallHoweverTheyWereSaved) {
  const test::Contents plain = oddSurface("head-named-face");
  for (const auto& [name, triangles] : {std::pair{"head-named-face", 80},
                                        {"eyes", 224},
                                        {"hair-by-material", 80},
                                        {"stray-point-edge", 80},
                                        {"two-sided-cards", 80}}) {
    SCOPED_TRACE(name);
    const test::Contents model = oddSurface(name);
    EXPECT_EQ(model.solid().triangles.size(), triangles);
    EXPECT_EQ(model.hairMesh().bundles.size(), plain.hairMesh().bundles.size());
    EXPECT_TRUE(model.strands().empty());
    EXPECT_EQ(
        shareOfGuides(model.hairMesh(),
                      [](glm::vec3 root, glm::vec3 tip) { return length(root) < 0.105f && root.y > tip.y + 0.05f; }),
        1);
  }
}

TEST(OddSurfaces, ACapIsCombedFromItsCrownToItsRim) {
  const test::Contents model = oddSurface("cap-alone");
  EXPECT_TRUE(model.solid().empty());
  EXPECT_EQ(shareOfGuides(model.hairMesh(), hangs), 1);
  EXPECT_GT(shareOfGuides(model.hairMesh(), [](glm::vec3 root, glm::vec3) { return root.y > 0.095f; }), 0.95f);
  EXPECT_NEAR(boundsOf(model.hairMesh().guides.points).low.y, -0.051f, 0.002f);
}

TEST(OddSurfaces, ACapUnderCardsGrowsToo) {
  const test::Contents model = oddSurface("cap-under-cards");
  EXPECT_TRUE(model.solid().empty());
  EXPECT_THAT(model.warnings, testing::IsEmpty());
  EXPECT_EQ(shareOfGuides(model.hairMesh(), [](glm::vec3 root, glm::vec3 tip) { return tip.y < root.y + 0.005f; }), 1);
  EXPECT_GT(shareOfGuides(model.hairMesh(), [](glm::vec3, glm::vec3 tip) { return length(tip) < 0.103f; }), 0.3f);
}

TEST(OddSurfaces, AShellRunsFromItsCrownIntoEveryPoint) {
  const test::Contents model = oddSurface("shell-with-points");
  EXPECT_TRUE(model.solid().empty());
  EXPECT_EQ(
      shareOfGuides(model.hairMesh(), [](glm::vec3 root, glm::vec3 tip) { return root.y > 0.1f && tip.y < 0.055f; }),
      1);
  for (const glm::vec3& vertex : io::readMesh(fixture("odd-files/shell-with-points.obj")).positions) {
    if (vertex.y > -0.17f) continue;
    EXPECT_GT(shareOfGuides(model.hairMesh(), [&](glm::vec3, glm::vec3 tip) { return distance(tip, vertex) < 0.003f; }),
              0);
  }
}

TEST(OddSurfaces, ALoneCardHangsBesideAFaceOfTwoVertices) {
  const auto runsDown = [](glm::vec3 root, glm::vec3 tip) { return root.y > 1.98f && tip.y < 0.02f; };
  EXPECT_EQ(shareOfGuides(oddSurface("two-vertex-face").hairMesh(), runsDown), 1);
}

}  // namespace
}  // namespace ringlet::test
