#include <gmock/gmock.h>

#include <glm/gtc/matrix_transform.hpp>

#include "support/attributes.hpp"
#include "support/modeller.hpp"

namespace ringlet::test {
namespace {

glm::vec3 uprightCard(float u, float t) { return {u, 2 + 6 * t, 0}; }

std::shared_ptr<const Image> pictureOf(const std::function<glm::vec4(glm::vec2 uv)>& paint) {
  constexpr int kSide = 96;
  Image image{kSide, kSide};
  for (int i = 0; i < kSide * kSide; ++i) {
    const glm::vec4 texel = paint((glm::vec2(i % kSide, kSide - 1 - i / kSide) + 0.5f) / float{kSide});
    for (int channel = 0; channel < 4; ++channel) image.rgba.push_back(std::lround(255 * texel[channel]));
  }
  return std::make_shared<Image>(std::move(image));
}

TEST(Flow, EachClueToTheRootOutranksTheNext) {
  Modeller plain;
  plain.add(2, 5, uprightCard);
  EXPECT_EQ(plain.model().rootRule, "higher end");
  EXPECT_EQ(shareOfGuides(plain.model().hairMesh, hangs), 1);

  Modeller textured{.vAtStart = 1};
  textured.add(2, 5, uprightCard);
  EXPECT_EQ(textured.model().rootRule, "UV direction");
  EXPECT_EQ(shareOfGuides(textured.model().hairMesh, rises), 1);

  const auto above = std::make_shared<Mesh>(Mesh{{{-9, 8, -9}, {9, 8, -9}, {0, 8, 9}}, {{0, 1, 2}}});
  EXPECT_EQ(textured.model({.heads = {above}}).rootRule, "nearest the head");
  EXPECT_EQ(shareOfGuides(textured.model({.heads = {above}}).hairMesh, hangs), 1);

  textured.part("", "root").add(2, 1, [](float u, float t) { return glm::vec3(u, 2, t); });
  EXPECT_EQ(textured.model({.heads = {above}}).rootRule, "named root");
  EXPECT_EQ(shareOfGuides(textured.model({.heads = {above}}).hairMesh, rises), 1);
}

TEST(Flow, StrandsRunTheWholeCardAndFillItEvenly) {
  for (const bool triangulated : {false, true}) {
    const ImportedSurface model = Modeller{.triangulated = triangulated}.add(3, 7, uprightCard).model();
    EXPECT_EQ(
        shareOfGuides(model.hairMesh, [](glm::vec3 root, glm::vec3 tip) { return root.y > 7.95f && tip.y < 2.05f; }),
        1);
    const Strands strands = grownFrom(model.hairMesh);
    std::array<int, 5> columns{};
    for (size_t i = 0; i < strands.size(); ++i) ++columns[std::clamp(static_cast<int>(5 * strands[i][12].x), 0, 4)];
    EXPECT_THAT(columns, testing::Each(testing::AllOf(testing::Gt(320), testing::Lt(480))));
  }
}

TEST(Flow, ACardThatStartsFromAPointGetsItsShareOfStrands) {
  Modeller modeller;
  modeller.add(1, 4, [](float u, float t) { return glm::vec3(u, -9 * t, 0); });
  modeller.add(1, 4, [](float u, float t) { return glm::vec3(5 + (2 * u - 1) * t, -9 * t, 0); });
  const Strands strands = grownFrom(modeller.model().hairMesh);
  const auto isInSecond = [](glm::vec3 point) { return point.x > 2; };
  EXPECT_NEAR(1.0 * std::ranges::count_if(strands.points, isInSecond) / strands.points.size(), 0.5, 0.08);
}

TEST(Flow, UpAndRootsAreFoundInAnyUnitsAndAxesWhateverTheUvsSay) {
  const std::pair<glm::vec3, float> turns[] = {
      {{1, 0, 0}, 0}, {{1, 0, 0}, kTurn / 4}, {{1, 0, 0}, kTurn / 2}, {{0, 0, 1}, -kTurn / 4}};
  for (const auto& [axis, angle] : turns) {
    const glm::mat3 rotation = glm::rotate(glm::mat4(1), angle, axis);
    const glm::vec3 up = glm::round(rotation[1]);
    const ImportedSurface model = Modeller{.axes = rotation * std::pow(10.f, angle), .vAtStart = 0}.addBob().model({});
    ASSERT_TRUE(model.traced);
    EXPECT_EQ(model.traced->up, up);
    EXPECT_EQ(shareOfGuides(model.hairMesh, [&](glm::vec3 root, glm::vec3 tip) { return dot(root - tip, up) > 0; }), 1);
  }
}

TEST(Flow, SpikesGrowOutwardsEvenIfThatIsUp) {
  Modeller modeller;
  for (float i = 0; i < 60; ++i) {
    modeller.add(1, 4, [&](float u, float t) { return (1 + t) * onSphere(0.3f + 0.025f * i, 2.4f * i + 0.2f * u); });
  }
  EXPECT_EQ(shareOfGuides(modeller.model().hairMesh,
                          [](glm::vec3 root, glm::vec3 tip) { return length(root) < length(tip); }),
            1);
}

TEST(Flow, ACardOverTheHeadIsPartedAtTheTop) {
  const ImportedSurface model =
      Modeller{}.add(1, 16, [](float u, float t) { return glm::vec3(4 * t - 2, 16 * t * (1 - t), 0.5f * u); }).model();
  EXPECT_EQ(shareOfGuides(model.hairMesh, [](glm::vec3 root, glm::vec3 tip) { return root.y > 3.8f && tip.y < 0.2f; }),
            1);
}

// Closed, pointed at both ends, bent, and of uneven triangles: nothing that loops of quads could read.
TEST(Flow, ASculptedLockIsFilledAndTapersIntoItsPoint) {
  const auto radiusAt = [](float t) { return 0.5f * std::sin(t * kTurn / 2); };
  const auto spineAt = [](float t) { return glm::vec3(t * t, -6 * t, 0); };
  const ImportedSurface model = Modeller{.triangulated = true}
                                    .add(9, 14,
                                         [&](float u, float t) {
                                           t += 0.08f * t * (1 - t) * std::sin(3 * kTurn * u + 40 * t);
                                           return spineAt(t) + radiusAt(t) * onSphere(kTurn / 4, kTurn * u);
                                         })
                                    .model();
  const Strands strands = grownFrom(model.hairMesh);
  int inCore = 0, atWaist = 0, whole = 0;
  for (const glm::vec3& point : strands.points) {
    const float t = std::clamp(-point.y / 6, 0.f, 1.f), distance = glm::distance(point, spineAt(t));
    ASSERT_LT(distance, radiusAt(t) + 0.08f);
    atWaist += std::abs(t - 0.5f) < 0.1f;
    inCore += std::abs(t - 0.5f) < 0.1f && distance < 0.3f;
  }
  for (size_t i = 0; i < strands.size(); ++i) whole += strands[i].front().y > -0.6f && strands[i].back().y < -5.4f;
  EXPECT_GT(inCore, atWaist / 5);
  EXPECT_GT(whole, 1900);
}

TEST(Flow, ABareCapRunsAsTheCardsOnItDo) {
  // Both are swept from the forehead back; by itself the cap would be combed down from the crown.
  const auto swept = [](float round, float along) {
    return glm::vec3(onSphere(along, round).x, onSphere(along, round).z, onSphere(along, round).y);
  };
  Modeller modeller;
  modeller.add(16, 12, [&](float u, float t) { return swept(-0.4f + 3.94f * u, 0.4f + 2.5f * t); });
  for (float i = 0; i < 24; ++i) {
    modeller.add(1, 10,
                 [&](float u, float t) { return 1.05f * swept(-0.4f + 0.165f * (i + 0.8f * u), 0.4f + 2.5f * t); });
  }
  const Strands strands = grownFrom(modeller.model({.fileName = "hair", .up = glm::vec3(0, 1, 0)}).hairMesh);
  float along = 0, all = 0;
  for (size_t i = 0; i < strands.size(); ++i) {
    const glm::vec3 place = strands[i][12], step = strands[i][13] - place;
    if (length(place) > 1.02f) continue;
    along += std::abs(dot(normalize(step), normalize(glm::vec3(-place.y, place.x, 0)))) < 0.4f;
    ++all;
  }
  EXPECT_GT(along, 0.9f * all);
}

TEST(Flow, HairEndsWhereItsAlphaDoesAndTakesItsTexturesColour) {
  const auto picture = pictureOf([](glm::vec2 uv) {
    return glm::vec4(uv.y > 0.7f ? glm::vec3(0.8f, 0, 0) : glm::vec3(0, 0, 0.6f), uv.x < 0.5f && uv.y > 0.4f);
  });
  const ImportedSurface model = Modeller{.vAtStart = 0}
                                    .part("Hair", "", {.colourMap = picture, .opacityMap = picture})
                                    .add(1, 3, uprightCard)
                                    .model();
  const Strands& guides = model.hairMesh.guides;
  const Box bounds = boundsOf(guides.points);
  EXPECT_NEAR(bounds.low.y, 2 + 6 * 0.4f, 0.1f);
  EXPECT_NEAR(bounds.high.y, 8, 0.1f);
  EXPECT_NEAR(bounds.high.x, 0.5f, 0.1f);
  ASSERT_EQ(guides.colours().size(), guides.points.size());
  EXPECT_LT(distance(guides.colours().front(), glm::vec3(0.8f, 0, 0)), 0.02f);
  EXPECT_LT(distance(guides.colours().back(), glm::vec3(0, 0, 0.6f)), 0.02f);
}

TEST(Flow, AnAlphaThatHidesEverythingIsIgnored) {
  const auto picture = pictureOf([](glm::vec2) { return glm::vec4(0.1f); });
  Modeller modeller{.vAtStart = 0};
  const ImportedSurface model = modeller.part("Hair", "", {.opacityMap = picture}).add(1, 3, uprightCard).model();
  EXPECT_NEAR(boundsOf(model.hairMesh.guides.points).size().y, 6, 0.1f);
}

TEST(Flow, AProgramsDefaultGreyIsNoHairColour) {
  const auto coloursWith = [](glm::vec3 colour) {
    return test::copyOf(
        Modeller{}.part("Hair", "", {.colour = colour}).add(1, 3, uprightCard).model().hairMesh.guides.colours());
  };
  EXPECT_THAT(coloursWith(glm::vec3(0.8f)), testing::IsEmpty());
  EXPECT_LT(distance(coloursWith({0.5f, 0.2f, 0.1f}).at(0), glm::vec3(0.5f, 0.2f, 0.1f)), 0.01f);
}

TEST(Flow, StreaksSayWhichWayHairRunsButAPaintedHighlightDoesNot) {
  const auto slopeWith = [](const std::function<float(glm::vec2)>& shade) {
    const auto picture = pictureOf([&](glm::vec2 uv) { return glm::vec4(glm::vec3(shade(uv)), 1); });
    Modeller modeller{.vAtStart = 1};
    modeller.part("Hair", "", {.colourMap = picture}).add(4, 4, [](float u, float t) { return glm::vec3(u, -t, 0); });
    const Strands strands = grownFrom(modeller.model().hairMesh, 200);
    glm::vec3 sum(0);
    for (size_t i = 0; i < strands.size(); ++i) sum += glm::abs(strands[i].back() - strands[i].front());
    return glm::degrees(std::atan2(sum.x, sum.y));
  };
  EXPECT_NEAR(slopeWith([](glm::vec2 uv) { return 0.5f + 0.2f * std::sin(100 * uv.y); }), 90, 3);
  EXPECT_NEAR(slopeWith([](glm::vec2 uv) { return 0.5f + 0.2f * std::sin(70 * (uv.x + uv.y)); }), 45, 5);
  EXPECT_NEAR(slopeWith([](glm::vec2 uv) { return uv.y > 0.6f && uv.y < 0.8f ? 0.9f : 0.3f * uv.y; }), 0, 3);
}

TEST(Flow, DoubledFacesGrowOnceAndTheSameFileGivesTheSameHair) {
  const ImportedSurface once = Modeller{}.addBob().model();
  ASSERT_FALSE(once.hairMesh.empty());
  EXPECT_EQ(Modeller{}.addBob().model().hairMesh.guides.points, once.hairMesh.guides.points);
  EXPECT_EQ(Modeller{}.addBob().addBob().model().hairMesh.guides.points, once.hairMesh.guides.points);
}

TEST(Flow, HolesFinsAndFacesWithNoAreaDoNotStopIt) {
  Modeller modeller{.triangulated = true};
  modeller.add(4, 12, uprightCard);
  modeller.sets.back().faces.erase(modeller.sets.back().faces.begin() + 42);
  for (float fin = 1; fin <= 12; ++fin) {
    modeller.add(1, 12,
                 [&](float u, float t) { return uprightCard(0.5f, t) + 0.3f * u * onSphere(kTurn / 4, fin / 4); });
  }
  modeller.add(2, 2, [](float, float t) { return uprightCard(0, t); });
  modeller.add(1, 1, [](float, float) { return glm::vec3(0, 2, 0); });
  EXPECT_GT(
      shareOfGuides(modeller.model().hairMesh, [](glm::vec3 root, glm::vec3 tip) { return root.y > tip.y + 2.5f; }),
      0.9f);
}

TEST(Flow, AVeryDenseMeshGivesTheHairThatACoarseOneDoes) {
  const auto shell = [](float u, float t) { return onSphere(0.02f + 1.9f * t, kTurn * u); };
  const ImportedSurface coarse = Modeller{}.add(24, 12, shell).model(), dense = Modeller{}.add(256, 128, shell).model();
  EXPECT_NEAR(dense.hairMesh.bundles.size(), coarse.hairMesh.bundles.size(), 0.2 * coarse.hairMesh.bundles.size());
  EXPECT_GT(shareOfGuides(dense.hairMesh, [](glm::vec3 root, glm::vec3 tip) { return root.y > 0.9f && tip.y < -0.3f; }),
            0.95f);
}

}  // namespace
}  // namespace ringlet::test
