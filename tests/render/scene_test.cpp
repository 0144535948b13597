// What the nodes of a scene say, as the picture shows it.

#include <glm/gtc/matrix_transform.hpp>

#include "render/gpu.hpp"
#include "ringlet/error.hpp"

namespace ringlet::test {
namespace {

glm::mat4 shifted(glm::vec3 offset) { return glm::translate(glm::mat4(1), offset); }

TEST_F(Gpu, EachGroomIsDrawnWithItsOwnCurve) {
  Strands zigzag;
  zigzag.add(std::vector<glm::vec3>{{-0.1f, 0.4f, 0}, {0.1f, 0.15f, 0}, {-0.1f, -0.15f, 0}, {0.1f, -0.4f, 0}});
  const Groom straight = storedGroom(zigzag, 0.02f, curve::Type("linear"));
  Groom round = straight;
  round.curve = curve::Type("hybrid");
  for (const Pipeline pipeline : kSplinePipelines) {
    const auto cover = [&](const std::vector<Groom>& grooms) {
      Scene scene = FlatScene{.grooms = grooms};
      for (size_t i = 0; i < grooms.size(); ++i) scene.nodes[i].parentFromNode = shifted({i == 0 ? -0.25 : 0.25, 0, 0});
      return summedAlpha(draw(scene, frontView(128, 1, pipeline)));
    };
    const double ofStraight = cover({straight}), ofRound = cover({round});
    ASSERT_GT(ofRound, 1.05 * ofStraight);
    EXPECT_NEAR(cover({straight, round}), ofStraight + ofRound, 0.01 * ofRound);
    EXPECT_NEAR(cover({round, straight}), ofStraight + ofRound, 0.01 * ofRound);
  }
}

TEST_F(Gpu, TheSceneSaysWhatShadowsWhatWhateverTheMatrices) {
  // The same picture twice: with every node at the origin, and with the wall turned and moved into place.
  const FlatScene flat{.grooms = {wavyCurtain(6000)}, .heads = {wall({0, 0, -0.2f}, 0.5f)}, .lights = {{{1, 0, 1}}}};
  Scene scene = flat;
  Node& head = scene.nodes[1];
  head.content = wall({0, 0, 0}, 0.25f);
  head.parentFromNode = glm::scale(glm::rotate(shifted({0, 0, -0.2f}), glm::half_pi<float>(), {0, 0, 1}), glm::vec3(2));
  const auto inShadow = [&](const Scene& each) {
    return meanColour(draw(each, frontView(96, 0.8f)), {0.28f, 0.5f}, 0.02f).g;
  };
  EXPECT_NEAR(inShadow(scene), inShadow(flat), 0.005f);

  head.shadowGroup = 1;
  EXPECT_GT(inShadow(scene), 3 * inShadow(flat));
}

TEST_F(Gpu, ALightTurnsWithItsNode) {
  Scene scene = FlatScene{.heads = {wall({0, 0, 0}, 1)}, .lights = {{{0, 1, 0}}}};
  scene.nodes[1].parentFromNode = glm::rotate(glm::mat4(1), glm::half_pi<float>(), {1, 0, 0});
  EXPECT_NEAR(meanColour(draw(scene, frontView(32, 1)), {0.5f, 0.5f}, 0.2f).g, 0.3f, 0.01f);
}

TEST_F(Gpu, WhatCannotBeDrawnIsRefusedByName) {
  const auto refusal = [](const auto& spoil) -> std::string {
    Scene scene = sceneOf(wavyCurtain(10));
    spoil(scene);
    try {
      draw(scene, frontView(8, 1));
    } catch (const Error& error) {
      return error.what();
    }
    return "";
  };
  using testing::HasSubstr;
  EXPECT_THAT(refusal([](Scene& scene) { scene.nodes[0].parentFromNode[0].x = 2; }), HasSubstr("'groom': a groom's"));
  EXPECT_THAT(refusal([](Scene& scene) { scene.nodes[0].parentFromNode[3].x = NAN; }), HasSubstr("not finite"));
  EXPECT_THAT(refusal([](Scene& scene) { scene.get<Groom>(0).tipWidth = -1; }), HasSubstr("widths"));
  EXPECT_THAT(refusal([](Scene& scene) { scene.get<Light>(1).direction = {}; }), HasSubstr("no direction"));
  EXPECT_THAT(refusal([](Scene& scene) {
                scene.nodes.resize(10, Node{"sun", Light{}});
              }),
              HasSubstr("at most 8 lights"));
  EXPECT_THAT(refusal([](Scene& scene) {
                scene.add({"torn", Solid{std::make_shared<Mesh>(Mesh{{{0, 0, 0}}, {{0, 0, 1}}})}});
              }),
              HasSubstr("triangle 0 uses vertex 1"));
  EXPECT_EQ(refusal([](Scene& /*scene*/) {}), "");
}

}  // namespace
}  // namespace ringlet::test
