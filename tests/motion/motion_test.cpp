#include "ringlet/motion.hpp"

#include <gtest/gtest.h>

#include <glm/gtc/matrix_transform.hpp>

#include "geometry/mesh_distance.hpp"
#include "geometry/mesh_place.hpp"
#include "ringlet/error.hpp"
#include "support/ball.hpp"
#include "support/bend.hpp"

namespace ringlet {
namespace {

constexpr double kFrame = 1. / 60;
constexpr float kHeadSize = 2 * test::kBallRadius;

// Hair on the ball, each in a node of its own.
struct Character {
  explicit Character(std::shared_ptr<const Shape> shape)
      : head(scene.add({"head", Solid{.mesh = mesh}})), hair(scene.add({"hair", Groom{.shape = std::move(shape)}})) {}

  Groom& groom() { return scene.get<Groom>(hair); }
  Strands strands() const { return controlPoints(placed<Groom>(scene).front()); }

  template <class Move>
  void moveSkin(Move move) {
    test::movePoints(scene.get<Solid>(head).points, mesh->positions, move);
  }

  std::shared_ptr<const Mesh> mesh = std::make_shared<Mesh>(test::ball());
  Scene scene;
  NodeId head, hair;
  Animator animator;
};

std::shared_ptr<const Shape> storedHair() { return storedShape(test::ballHair(6, 24).guides); }

float farthestBetween(const Strands& a, const Strands& b) {
  float farthest = 0;
  for (size_t i = 0; i < a.points.size(); ++i) farthest = std::max(farthest, glm::distance(a.points[i], b.points[i]));
  return farthest;
}

// As a share of the head's size: how far the worst root is from its triangle, its place in it and its height over it.
float worstRootSlip(std::shared_ptr<const Shape> shape, bool simulated) {
  Character character(std::move(shape));
  const Strands rest = character.strands();
  character.animator.bind(character.scene, character.hair, character.head);
  if (simulated) character.animator.simulate(character.scene, character.hair, {}, {character.head});
  for (int frame = 0; frame <= 4; ++frame) {
    const float angle = glm::radians(60.f) * static_cast<float>(frame) / 4;
    character.moveSkin([&](glm::vec3 p) { return test::bentAndTwisted(p, angle, angle); });
    character.animator.advance(character.scene, kFrame);
  }
  const Strands moved = character.strands();
  const std::span<const glm::vec3> before = character.mesh->positions;
  const std::span<const glm::vec3> after = character.scene.get<Solid>(character.head).points.view();
  const MeshDistance surface(*character.mesh);
  float worst = 0;
  for (size_t i = 0; i < rest.size(); ++i) {
    const glm::uvec3 t = character.mesh->triangles[surface.nearestTriangle(rest[i][0])];
    const MeshPlace place{t, nearestWeights(rest[i][0], {before[t.x], before[t.y], before[t.z]})};
    const auto normalIn = [&](auto p) { return glm::normalize(glm::cross(p[t.y] - p[t.x], p[t.z] - p[t.x])); };
    const float height = glm::dot(rest[i][0] - place.in(before), normalIn(before));
    worst = std::max(worst, glm::distance(moved[i][0], place.in(after) + height * normalIn(after)));
  }
  return worst / kHeadSize;
}

TEST(Binding, RootsKeepTheirPlacesUnderABendAndATwist) {
  const HairMesh fine = test::ballHair(24, 96);
  const auto dense = storedShape(controlPoints(Groom{.shape = grownShape(test::ballHair(8, 32), 5000, 15)}));
  for (const bool simulated : {false, true}) {
    EXPECT_LT(worstRootSlip(dense, simulated), 0.001f);
    EXPECT_LT(worstRootSlip(grownShape(fine, 5000, 8), simulated), 0.001f);
    EXPECT_LT(worstRootSlip(filledShape(test::ballHair(32, 128).guides, 50000), simulated), 0.001f);
  }
  RecordProperty("grown", std::to_string(worstRootSlip(grownShape(fine, 5000, 8), false)));
  RecordProperty("stored", std::to_string(worstRootSlip(dense, true)));
}

// Grown roots lie on a bundle's flat face, which does not bend.
TEST(Binding, GrownRootsSlipLessInSmallerBundles) {
  float coarser = 0.1f;
  for (const uint32_t columns : {8u, 16u, 32u, 64u, 128u}) {
    const float slip = worstRootSlip(grownShape(test::ballHair(columns / 4, columns), 5000, 8), false);
    RecordProperty("columns" + std::to_string(columns), std::to_string(slip));
    EXPECT_LT(slip, coarser / 1.5f);
    coarser = slip;
  }
}

TEST(Binding, StyledHairTurnsWithTheSkinAsItWouldWithItsNode) {
  const glm::mat4 turn = glm::rotate(glm::translate(glm::mat4(1), {1, 0, 0}), 3.f, glm::normalize(glm::vec3(1, 3, 1)));
  for (const auto& shape : {storedHair(), grownShape(test::ballHair(4, 16), 300, 40)}) {
    Character character(shape);
    character.groom().style = namedStyle("curly", 1);
    Strands expected = character.strands();
    transform(expected, turn);
    character.animator.bind(character.scene, character.hair, character.head);
    character.moveSkin([&](glm::vec3 p) -> glm::vec3 { return turn * glm::vec4(p, 1); });
    character.animator.advance(character.scene, 0);
    EXPECT_LT(farthestBetween(character.strands(), expected), 1e-4f);
  }
}

TEST(Binding, StrandsOnEitherSideOfAnEdgeOrASeamTurnAlike) {
  Strands strands;
  for (int i = 0; i < 2000; ++i) {
    const glm::vec3 direction = test::onSphere(1.f + 2e-4f * static_cast<float>(i), 2e-4f * static_cast<float>(i));
    strands.add(std::array{0.1f * direction, 0.3f * direction});
  }
  Character character(storedShape(strands));
  Mesh unwelded;
  for (const glm::uvec3& triangle : character.mesh->triangles) {
    unwelded.triangles.push_back(glm::uvec3(0, 1, 2) + static_cast<uint32_t>(unwelded.positions.size()));
    for (int i = 0; i < 3; ++i) unwelded.positions.push_back(character.mesh->positions[triangle[i]]);
  }
  character.mesh = character.scene.get<Solid>(character.head).mesh = std::make_shared<Mesh>(unwelded);
  character.animator.bind(character.scene, character.hair, character.head);
  character.moveSkin([](glm::vec3 p) { return test::bentAndTwisted(p, 1, 1); });
  character.animator.advance(character.scene, 0);
  const Strands moved = character.strands();
  // Tips are 0.08 mm apart. Turned by their own triangles, they would jump by 10 mm at an edge.
  for (size_t i = 1; i < moved.size(); ++i) ASSERT_LT(glm::distance(moved[i][1], moved[i - 1][1]), 3e-4f) << i;
}

TEST(Binding, BoundsHoldCarriedStrandsClosely) {
  const Strands dense = controlPoints(Groom{.shape = grownShape(test::ballHair(8, 32), 20000, 15)});
  for (const bool edited : {false, true}) {
    Character character(storedShape(dense));
    character.animator.bind(character.scene, character.hair, character.head);
    character.moveSkin([](glm::vec3 p) { return test::bentAndTwisted(p, 1, 1) + glm::vec3(5, 0, 0); });
    character.animator.advance(character.scene, 0);
    if (edited) test::movePoints(character.groom().points, dense.points, [](glm::vec3 p) { return 1.2f * p; });

    const Strands strands = character.strands();
    const std::shared_ptr<const Envelope> envelope = envelopeOf(character.groom());
    for (const glm::vec3& point : strands.points) {
      const auto holds = [&](const Box& box) {
        return glm::distance(glm::clamp(point, box.low, box.high), point) < 1e-5f;
      };
      ASSERT_TRUE(std::ranges::any_of(envelope->outline, holds));
    }
    EXPECT_LT(boundsOf(character.groom()).diagonal(), (edited ? 1.8f : 1.4f) * boundsOf(strands.points).diagonal());
  }
}

TEST(Binding, TheGroomAndTheSkinMayHaveDifferentTransforms) {
  const glm::mat4 groomFromWorld = glm::rotate(glm::scale(glm::mat4(1), glm::vec3(100)), 1.f, {1, 0, 0});
  Strands inOtherUnits = pathsOf(*storedHair());
  transform(inOtherUnits, groomFromWorld);
  Character plain(storedHair()), other(storedShape(inOtherUnits));
  other.scene.nodes[other.hair].parentFromNode = glm::inverse(groomFromWorld);
  for (Character* character : {&plain, &other}) {
    character->animator.bind(character->scene, character->hair, character->head);
    character->moveSkin([](glm::vec3 p) { return test::bentAndTwisted(p, 1, 1); });
    character->scene.nodes[character->head].parentFromNode = glm::translate(glm::mat4(1), {0, 2, 0});
    character->animator.advance(character->scene, 0);
  }
  EXPECT_GT(plain.strands()[0][0].y, 2);
  EXPECT_LT(farthestBetween(plain.strands(), other.strands()), 2e-4f);
}

TEST(Animator, HairThatNothingMovesKeepsItsPose) {
  Character character(storedHair());
  character.animator.bind(character.scene, character.hair, character.head);
  character.animator.simulate(character.scene, character.hair, {}, {character.head});
  character.animator.advance(character.scene, 0);
  const Pose* still = character.groom().pose.get();
  character.animator.advance(character.scene, kFrame);
  EXPECT_EQ(character.groom().pose.get(), still);
}

TEST(Animator, HairSwingsAlikeWhetherItsNodeOrItsSkinMoves) {
  Character byNode(storedHair()), bySkin(storedHair()), rigid(storedHair());
  byNode.animator.simulate(byNode.scene, byNode.hair, {});
  bySkin.animator.simulate(bySkin.scene, bySkin.hair, {});
  bySkin.animator.bind(bySkin.scene, bySkin.hair, bySkin.head);
  for (int frame = 0; frame <= 20; ++frame) {
    const float way = 0.3f * (1 - std::cos(0.2f * static_cast<float>(frame)));
    const glm::mat4 place = glm::rotate(glm::translate(glm::mat4(1), {way, 0, 0}), way, {0, 0, 1});
    rigid.scene.nodes[rigid.hair].parentFromNode = byNode.scene.nodes[byNode.hair].parentFromNode = place;
    bySkin.moveSkin([&](glm::vec3 p) -> glm::vec3 { return place * glm::vec4(p, 1); });
    byNode.animator.advance(byNode.scene, 2 * kFrame);
    bySkin.animator.advance(bySkin.scene, 2 * kFrame);
  }
  const float swing = farthestBetween(byNode.strands(), rigid.strands());
  EXPECT_GT(swing, 0.03f);
  EXPECT_LT(farthestBetween(byNode.strands(), bySkin.strands()), 0.15f * swing);
}

TEST(Animator, WindBlowsHairAboutAsFarAtAnyFrameRate) {
  const auto blownAt = [](int rate) {
    Character character(storedHair());
    const Strands rest = character.strands();
    character.animator.simulate(character.scene, character.hair, {.wind = {3, 0, 0}}, {character.head});
    for (int frame = 0; frame <= rate; ++frame) character.animator.advance(character.scene, 1. / rate);
    return farthestBetween(character.strands(), rest);
  };
  const float usual = blownAt(60);
  EXPECT_GT(usual, 0.02f);
  for (const int rate : {24, 144, 3000}) EXPECT_NEAR(blownAt(rate) / usual, 1, 0.2f) << rate;
}

float nearestTo(glm::vec3 place, const Strands& strands) {
  float nearest = INFINITY;
  for (const glm::vec3& point : strands.points) nearest = std::min(nearest, glm::distance(point, place));
  return nearest;
}

TEST(Animator, HairKeepsOutOfABallThatPassesThroughItByItsNodeOrByItsPoints) {
  constexpr float kRadius = 0.05f;
  for (const bool byPoints : {false, true}) {
    Character character(storedHair());
    const Strands rest = character.strands();
    const auto placeAt = [](float x) {
      return glm::scale(glm::translate(glm::mat4(1), {x, -0.17f, 0.1f}), glm::vec3(0.5f));
    };
    const NodeId ball = character.scene.add({"ball", Solid{.mesh = character.mesh}, {}, placeAt(-1)});
    character.animator.simulate(character.scene, character.hair, {}, {character.head, ball});
    float nearest = INFINITY, unmoved = INFINITY;
    for (int frame = 0; frame < 60; ++frame) {
      const float x = 0.008f * static_cast<float>(frame) - 0.24f;
      if (byPoints) {
        test::movePoints(character.scene.get<Solid>(ball).points, character.mesh->positions,
                         [&](glm::vec3 p) { return p + glm::vec3(2 * (x + 1), 0, 0); });
      } else {
        character.scene.nodes[ball].parentFromNode = placeAt(x);
      }
      character.animator.advance(character.scene, kFrame);
      nearest = std::min(nearest, nearestTo(placeAt(x)[3], character.strands()));
      unmoved = std::min(unmoved, nearestTo(placeAt(x)[3], rest));
    }
    EXPECT_LT(unmoved, 0.4f * kRadius);
    EXPECT_GT(nearest, 0.97f * kRadius);
  }
}

TEST(Animator, BlownHairKeepsOutOfASkinThatSwellsAndWalksAway) {
  Character character(storedHair());
  character.animator.bind(character.scene, character.hair, character.head);
  character.animator.simulate(character.scene, character.hair, {.wind = {0, 6, 6}, .stiffness = 0.1f},
                              {character.head});
  for (int frame = 0; frame < 60; ++frame) {
    const float time = static_cast<float>(frame) / 60, scale = 1 + 0.4f * time;
    const glm::vec3 centre(2 * time * time, 0, 0);
    character.moveSkin([&](glm::vec3 p) { return centre + scale * p; });
    character.animator.advance(character.scene, kFrame);
    ASSERT_GT(nearestTo(centre, character.strands()), 0.98f * scale * test::kBallRadius) << frame;
  }
}

TEST(Animator, RestartingStillsTheHairAndACopyGoesItsOwnWay) {
  Character character(storedHair());
  const Strands rest = character.strands();
  character.animator.simulate(character.scene, character.hair, {.wind = {3, 0, 0}});
  for (int frame = 0; frame < 10; ++frame) character.animator.advance(character.scene, kFrame);
  Character twin = character;
  character.animator.advance(character.scene, kFrame);
  const Strands blown = character.strands();
  character.animator.restart();
  character.animator.advance(character.scene, kFrame);
  EXPECT_EQ(character.strands().points, rest.points);
  twin.animator.advance(twin.scene, kFrame);
  EXPECT_EQ(twin.strands().points, blown.points);
}

TEST(Animator, SkippedMomentsLeadToTheSameHair) {
  Character drawn(storedHair());
  drawn.animator.bind(drawn.scene, drawn.hair, drawn.head);
  drawn.animator.simulate(drawn.scene, drawn.hair, {.wind = {3, 0, 0}}, {drawn.head});
  Character skipped = drawn;
  for (const float angle : {0.f, 0.1f, 0.2f, 0.3f}) {
    for (Character* each : {&drawn, &skipped})
      each->moveSkin([&](glm::vec3 p) { return test::bentAndTwisted(p, angle, 0); });
    drawn.animator.advance(drawn.scene, kFrame);
    skipped.animator.skip(skipped.scene, kFrame);
  }
  EXPECT_EQ(skipped.groom().pose, nullptr);
  skipped.animator.advance(skipped.scene, 0);
  EXPECT_EQ(skipped.strands().points, drawn.strands().points);
}

TEST(Animator, MisuseIsRefused) {
  Character character(storedHair());
  Scene& scene = character.scene;
  Animator& animator = character.animator;
  const NodeId head = character.head, hair = character.hair;
  EXPECT_THROW(animator.bind(scene, head, hair), UsageError);
  EXPECT_THROW(animator.bind(scene, hair, 99), UsageError);
  EXPECT_THROW(animator.bind(scene, hair, scene.add({"bare", Solid{.mesh = std::make_shared<Mesh>()}})), UsageError);
  const auto torn = std::make_shared<Mesh>(Mesh{{{0, 0, 0}}, {{0, 1, 2}}});
  EXPECT_THROW(animator.bind(scene, hair, scene.add({"torn", Solid{.mesh = torn}})), Error);
  scene.nodes.pop_back();
  EXPECT_THROW(animator.simulate(scene, hair, {.stiffness = NAN}), UsageError);
  EXPECT_THROW(animator.simulate(scene, hair, {.unitsPerMetre = 0}), UsageError);
  EXPECT_THROW(animator.simulate(scene, hair, {}, {hair}), UsageError);

  animator.bind(scene, hair, head);
  EXPECT_THROW(animator.advance(scene, -1), UsageError);
  character.moveSkin([](glm::vec3 /*rest*/) { return glm::vec3(NAN); });
  EXPECT_THROW(animator.advance(scene, kFrame), Error);
  character.moveSkin([](glm::vec3 /*rest*/) { return glm::vec3(0); });
  animator.advance(scene, kFrame);
  EXPECT_LT(boundsOf(scene).diagonal(), 1);

  character.groom().shape = storedHair();
  EXPECT_THROW(boundsOf(scene), Error);
  EXPECT_THROW(animator.advance(scene, kFrame), UsageError);
  animator.bind(scene, hair, head);
  animator.advance(scene, kFrame);
  scene.get<Solid>(head).mesh = std::make_shared<Mesh>(test::ball());
  EXPECT_THROW(animator.advance(scene, kFrame), UsageError);
  animator.release(hair);
  EXPECT_NO_THROW(animator.advance(scene, kFrame));
}

}  // namespace
}  // namespace ringlet
