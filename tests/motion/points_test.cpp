#include "ringlet/points.hpp"

#include <gmock/gmock.h>

#include <glm/gtc/matrix_transform.hpp>

#include "ringlet/error.hpp"
#include "ringlet/scene.hpp"
#include "support/ball.hpp"
#include "support/bend.hpp"

namespace ringlet {
namespace {

using testing::HasSubstr, testing::ThrowsMessage;

TEST(Points, AreEditedInPlaceUnlessACopyWouldChange) {
  Points points(std::vector(1000, glm::vec3(1)));
  const glm::vec3* memory = points.view().data();
  const uint64_t first = points.revision();
  points.edit(10, 1)[0] = glm::vec3(2);
  EXPECT_EQ(points.view().data(), memory);
  EXPECT_NE(points.revision(), first);

  const Points copy = points;
  EXPECT_EQ(copy.revision(), points.revision());
  points.edit()[10] = glm::vec3(3);
  EXPECT_EQ(copy.view()[10], glm::vec3(2));
  EXPECT_NE(copy.revision(), points.revision());

  EXPECT_THROW(points.edit(999, 2), UsageError);
  EXPECT_THROW(points.edit(1, SIZE_MAX), UsageError);
  EXPECT_TRUE(Points().edit().empty());
}

// A shape, and the points that it was made from.
struct Made {
  std::shared_ptr<const Shape> shape;
  std::vector<glm::vec3> points;
};

// Some guides are left without neighbours, and some have fewer points than the rest.
Strands unevenGuides() {
  const Strands even = test::ballHair(4, 16).guides;
  Strands guides;
  for (size_t i = even.size(); i-- > 0;) guides.add(even[i].first(i % 5 == 0 ? 13 : 16));
  guides.add(std::vector<glm::vec3>{{1, 0, 0}});
  guides.add(std::vector<glm::vec3>{{1, 1, 0}, {1, 1.1f, 0}, {1, 1.2f, 0}});
  return guides;
}

std::vector<Made> everyKindOfShape() {
  const HairMesh mesh = test::ballHair(4, 16);
  const Strands guides = unevenGuides();
  return {{storedShape(guides), guides.points},
          {grownShape(mesh, 500, 12), mesh.guides.points},
          {filledShape(mesh.guides, 3000), mesh.guides.points},
          {filledShape(guides, 3000), guides.points},
          {filledShape(guides, 100), guides.points},
          {filledShape(guides, 100, 9), guides.points}};
}

TEST(Points, StrandsAndBoundsFollowThemInEveryKindOfShape) {
  const glm::mat4 walk = glm::rotate(glm::translate(glm::mat4(1), {5, 0, 2}), 1.f, {0, 0, 1});
  for (const auto& [shape, rest] : everyKindOfShape()) {
    Groom groom{.shape = shape};
    Strands expected = controlPoints(groom);
    transform(expected, walk);
    test::movePoints(groom.points, rest, [&](glm::vec3 p) -> glm::vec3 { return walk * glm::vec4(p, 1); });
    const Strands moved = controlPoints(groom);
    ASSERT_EQ(moved.starts, expected.starts);
    float worst = 0;
    for (size_t i = 0; i < moved.points.size(); ++i) {
      worst = std::max(worst, glm::distance(moved.points[i], expected.points[i]));
    }
    // A line does not say how it has turned about itself, so what lies beside a lone guide may roll round it.
    EXPECT_LT(worst, rest.size() == pathsOf(*shape).points.size() ? 1e-5f : 0.005f);

    const Box bounds = boundsOf(groom), tight = boundsOf(moved.points);
    EXPECT_LT(glm::distance(bounds.low, tight.low) + glm::distance(bounds.high, tight.high), 0.03f);
  }
}

TEST(Points, AFilledGroomMovesOnlyBesideTheGuideThatMoved) {
  const Strands guides = test::ballHair(4, 16).guides;
  for (const uint32_t count : {150u, 3000u}) {
    Groom groom{.shape = filledShape(guides, count)};
    const Strands rest = controlPoints(groom);
    groom.points = Points(guides.points);
    for (glm::vec3& point : groom.points.edit(guides.starts[37], 16)) point.y += 0.01f;
    const Strands moved = controlPoints(groom);
    float most = 0;
    for (size_t i = 0; i < rest.size(); ++i) {
      const float rise = moved[i][0].y - rest[i][0].y;
      most = std::max(most, rise);
      if (glm::distance(rest[i][0], guides[37][0]) > 0.06f) {
        EXPECT_NEAR(rise, 0, 1e-6f);
      }
    }
    EXPECT_NEAR(most, 0.01f, 0.002f);
  }
}

TEST(Points, AWrongCountOrAPointThatIsNotFiniteIsNamed) {
  for (const Made& made : everyKindOfShape()) {
    Scene scene;
    const NodeId node = scene.add({"fringe", Groom{.shape = made.shape}});
    Points& points = scene.get<Groom>(node).points;
    points = Points({{0, 0, 0}});
    EXPECT_THAT([&] { boundsOf(scene); }, ThrowsMessage<Error>(HasSubstr("'fringe': the shape was made with")));
    for (const float bad : {NAN, INFINITY, 1e20f}) {
      points = Points(made.points);
      points.edit()[7].z = bad;
      EXPECT_THAT([&] { boundsOf(scene); }, ThrowsMessage<Error>(HasSubstr("point 7 ")));
      EXPECT_THROW(controlPoints(scene.get<Groom>(node)), Error);
    }
  }
  Scene scene;
  const NodeId node =
      scene.add({"head", Solid{.mesh = std::make_shared<Mesh>(test::ball()), .points = Points({{0, 0, 0}})}});
  EXPECT_THAT([&] { boundsOf(scene); }, ThrowsMessage<Error>(HasSubstr("'head': the mesh was made with 2112 points")));
  scene.get<Solid>(node).points = Points(std::vector(2112, glm::vec3(NAN)));
  EXPECT_THAT([&] { boundsOf(scene); }, ThrowsMessage<Error>(HasSubstr("point 0 ")));
}

}  // namespace
}  // namespace ringlet
