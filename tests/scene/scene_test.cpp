#include "ringlet/scene.hpp"

#include <gmock/gmock.h>

#include <glm/gtc/matrix_transform.hpp>

#include "ringlet/error.hpp"
#include "support/grooms.hpp"

namespace ringlet {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

glm::mat4 moved(glm::vec3 offset) { return glm::translate(glm::mat4(1), offset); }

Strands oneStrand() { return {.points = {{0, 0, 0}, {0, -1, 0}}, .starts = {0, 2}}; }

TEST(Scene, ANodeHasItsAncestorsTransformsAndShadowGroup) {
  Scene scene;
  const NodeId body =
      scene.add({.name = "body", .parentFromNode = glm::scale(moved({5, 0, 0}), glm::vec3(2)), .shadowGroup = 7});
  const NodeId neck = scene.add({.name = "neck", .parent = body, .parentFromNode = moved({0, 1, 0})});
  const Groom groom{.shape = storedShape(oneStrand())};
  const NodeId hair = scene.add({"hair", groom, neck});
  scene.add({.name = "plume", .content = groom, .parent = neck, .shadowGroup = 8});
  scene.add({"loose", groom});

  const std::vector<Placed<Groom>> grooms = placed<Groom>(scene);
  ASSERT_EQ(grooms.size(), 3);
  EXPECT_EQ(grooms[0].node, scene.find("hair"));
  EXPECT_EQ(grooms[0].worldFromNode, worldFromNode(scene, hair));
  EXPECT_THAT(controlPoints(grooms[0]).points, testing::ElementsAre(glm::vec3(5, 2, 0), glm::vec3(5, 0, 0)));
  EXPECT_THAT((std::array{grooms[0].shadowGroup, grooms[1].shadowGroup, grooms[2].shadowGroup}),
              testing::ElementsAre(7, 8, 0));
  EXPECT_EQ(hairBounds(scene).high, glm::vec3(5, 2, 0));
  EXPECT_EQ(strandCount(scene), 3);
  EXPECT_FALSE(scene.find("hat"));
}

TEST(Scene, AnAddedSceneKeepsItsTreeUnderTheNewNode) {
  Scene scene;
  scene.add({"sun", Light{}, scene.add({.name = "arm", .parentFromNode = moved({1, 0, 0})})});
  const NodeId copy = scene.add({.name = "copy", .parentFromNode = moved({0, 1, 0})}, scene);
  EXPECT_EQ(scene.nodes.at(copy + 1).parent, copy);
  EXPECT_EQ(placed<Light>(scene).at(1).worldFromNode, moved({1, 1, 0}));
}

TEST(Scene, ACameraSeesFromWhereItsNodeStandsAtAnyScale) {
  Scene scene;
  const Camera lens = cameraOf({.eye = {0, 0, 0}, .target = {0, 0, -1}}, {4, 3});
  const NodeId node = scene.add({.content = lens, .parentFromNode = glm::scale(moved({0, 0, 9}), glm::vec3(4))});
  EXPECT_EQ(cameraOf(scene, node).viewFromWorld * glm::vec4(1, 0, 0, 1), glm::vec4(1, 0, -9, 1));
  EXPECT_EQ(cameraOf(scene, node).clipFromView, lens.clipFromView);
}

TEST(Scene, MistakesNameTheNode) {
  Scene scene;
  scene.add({"sun", Light{}});
  EXPECT_THAT([&] { scene.get<Groom>(0); },
              ThrowsMessage<UsageError>(HasSubstr("node 0 'sun': it holds a light, not a groom")));
  EXPECT_THAT([&] { scene.get<Light>(1); }, ThrowsMessage<UsageError>(HasSubstr("no node 1")));
  scene.add({"bald", Groom{}});
  EXPECT_THAT([&] { strandCount(scene); }, ThrowsMessage<UsageError>(HasSubstr("'bald': it has no shape")));
  scene.nodes[0].parent = 0;
  EXPECT_THAT([&] { worldFromNode(scene, 0); }, ThrowsMessage<UsageError>(HasSubstr("must come before it")));
}

TEST(Shape, ArraysThatDoNotAgreeAreRefused) {
  Strands strands = oneStrand();
  EXPECT_THROW(filledShape(strands, 1), UsageError);
  strands.points[1].y = NAN;
  EXPECT_THAT([&] { storedShape(strands); }, ThrowsMessage<Error>(HasSubstr("point 1 is not finite")));
  strands.starts = {0, 3};
  EXPECT_THROW(storedShape(strands), Error);
  EXPECT_THROW(filledShape(strands, 100), Error);
  EXPECT_THROW(grownShape({}, 100, 8), Error);
  EXPECT_THROW(grownShape({oneStrand(), {{0, 0, 0, 1}}}, 100, 8), Error);
  EXPECT_THROW(grownShape(test::curtain(1), 100, 0), UsageError);
}

TEST(Shape, GivesBackWhatItWasMadeFrom) {
  const HairMesh mesh = test::curtain(2);
  const HairMesh again = hairMeshOf(*grownShape(mesh, 1, 8)).value_or(HairMesh{});
  EXPECT_EQ(again.bundles, mesh.bundles);
  EXPECT_EQ(again.guides.points, mesh.guides.points);
  EXPECT_EQ(pathsOf(*storedShape(oneStrand())).points, oneStrand().points);
  EXPECT_FALSE(hairMeshOf(*storedShape(oneStrand())));
}

}  // namespace
}  // namespace ringlet
