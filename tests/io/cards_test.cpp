#include <fmt/core.h>
#include <gmock/gmock.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <glm/gtc/constants.hpp>
#include <glm/gtc/matrix_transform.hpp>

#include "io/read.hpp"
#include "support/files.hpp"

namespace ringlet {
namespace {

using testing::HasSubstr;
constexpr float kTurn = glm::two_pi<float>();

// Writes surfaces as OBJ text. Each is a function of u across it and t along it, both from 0 to 1.
struct Modeller {
  glm::mat3 axes{1};
  float vAtStart = -1;  // 0 or 1; negative for no UVs
  std::string text;
  int vertices = 0;

  // `wraps` joins the last column to the first.
  void add(int columns, int rows, const std::function<glm::vec3(float, float)>& place, bool wraps = false) {
    const int stride = wraps ? columns : columns + 1;
    for (int i = 0; i < stride * (rows + 1); ++i) {
      const glm::vec2 at = glm::vec2(i % stride, i / stride) / glm::vec2(columns, rows);
      const glm::vec3 p = axes * place(at.x, at.y);
      text += fmt::format("v {} {} {}\nvt {} {}\n", p.x, p.y, p.z, at.x, std::abs(vAtStart - at.y));
    }
    for (int i = 0; i < columns * rows; ++i) {
      const auto vertex = [&](int right, int down) {
        return vertices + 1 + (i / columns + down) * stride + (i % columns + right) % stride;
      };
      // Faces start at any corner, and are wound either way.
      std::array corners{vertex(0, 0), vertex(1, 0), vertex(1, 1), vertex(0, 1)};
      std::ranges::rotate(corners, corners.begin() + (vertices + i) % 4);
      if (i % 3 == 1) std::ranges::reverse(corners);
      text += 'f';
      for (const int corner : corners) text += fmt::format(fmt::runtime(vAtStart < 0 ? " {0}" : " {0}/{0}"), corner);
      text += '\n';
    }
    vertices += stride * (rows + 1);
  }

  Model model(const io::ReadOptions& options = {}) const { return io::parseModel(text, "cards.obj", options); }
};

glm::vec3 onSphere(float around, float down) {
  return {std::sin(down) * std::cos(around), std::cos(down), std::sin(down) * std::sin(around)};
}

// Checks every guide, of which there must be some.
void expectGuides(const Model& model, const std::function<bool(glm::vec3 root, glm::vec3 tip)>& isRight) {
  const Strands& guides = model.hairMesh.guides;
  size_t right = 0;
  for (size_t i = 0; i < guides.size(); ++i) right += isRight(guides[i].front(), guides[i].back());
  EXPECT_GT(guides.size(), 0);
  EXPECT_EQ(right, guides.size());
}

bool hangs(glm::vec3 root, glm::vec3 tip) { return root.y > tip.y; }
bool rises(glm::vec3 root, glm::vec3 tip) { return root.y < tip.y; }

float rootArea(const HairMesh& mesh, const Bundle& bundle) {
  const auto root = [&](size_t corner) { return mesh.guides[bundle[corner]].front(); };
  return 0.5f * glm::length(glm::cross(root(2) - root(0), root(3) - root(1)));
}

TEST(Cards, EachRuleOutranksTheNext) {
  const auto card = [](float u, float t) { return glm::vec3(u, 2 + 6 * t, 0); };
  Modeller plain;
  plain.add(2, 5, card);
  EXPECT_EQ(plain.model().rootRule, "higher end");
  EXPECT_EQ(plain.model().hairMesh.bundles.size(), 2);
  expectGuides(plain.model(), hangs);
  expectGuides(plain.model({.flip = true}), rises);

  Modeller textured{.vAtStart = 1};
  textured.add(2, 5, card);
  EXPECT_EQ(textured.model().rootRule, "UV direction");
  expectGuides(textured.model(), rises);

  const auto above = std::make_shared<Mesh>(Mesh{{{-9, 8, -9}, {9, 8, -9}, {0, 8, 9}}, {{0, 1, 2}}});
  EXPECT_EQ(textured.model({.heads = {above}}).rootRule, "nearest the head");
  expectGuides(textured.model({.heads = {above}}), hangs);

  textured.text += "g root\n";
  textured.add(2, 1, [](float u, float t) { return glm::vec3(u, 2, t); });
  EXPECT_EQ(textured.model({.heads = {above}}).rootRule, "named root");
  expectGuides(textured.model({.heads = {above}}), rises);
}

TEST(Cards, AHeadShowsThatAFringeRunsTheShortWay) {
  Modeller modeller;
  modeller.add(8, 3, [](float u, float t) { return glm::vec3(2 * u, t, 0); });
  modeller.text += "o Head\n";
  modeller.add(1, 1, [](float u, float t) { return glm::vec3(4 * u - 1, 0, 2 * t - 1); });
  EXPECT_EQ(modeller.model().hairMesh.bundles.size(), 8);
  expectGuides(modeller.model(), rises);
}

TEST(Cards, RootsAreFoundWithNoHeadInAnyUnitsAndAxesWhateverTheUvsSay) {
  const std::function<glm::vec3(float, float, float)> styles[] = {
      [](float around, float down, float t) { return (1 + 2 * t) * onSphere(around, down); },
      [](float around, float down, float t) {
        const float along = down + 4 * t;
        return (1 + 0.1f * t) * onSphere(around, std::min(along, 1.6f)) - glm::vec3(0, std::max(0.f, along - 1.6f), 0);
      }};
  for (const auto& style : styles) {
    for (const float turn : {0.f, kTurn / 4, kTurn / 2}) {
      Modeller modeller{.axes = glm::mat3(glm::rotate(glm::mat4(1), turn, {1, 0, 0})) * std::pow(10.f, turn - 1),
                        .vAtStart = 0};
      for (float i = 0; i < 40; ++i) {
        modeller.add(1, 10, [&](float u, float t) { return style(2.4f * i + 0.2f * u, 0.2f + 0.03f * i, t); });
      }
      EXPECT_EQ(modeller.model().rootRule, "nearest the middle");
      expectGuides(modeller.model(), [](glm::vec3 root, glm::vec3 tip) { return length(root) < length(tip); });
    }
  }
}

TEST(Cards, RootAreaFollowsMeanWidthEvenIfTheRootIsAPoint) {
  Modeller modeller;
  modeller.add(1, 4, [](float u, float t) { return glm::vec3(u, -9 * t, 0); });
  modeller.add(1, 4, [](float u, float t) { return glm::vec3(2 * u * t, -9 * t, 1); });
  const HairMesh mesh = modeller.model().hairMesh;
  ASSERT_EQ(mesh.bundles.size(), 2);
  EXPECT_NEAR(rootArea(mesh, mesh.bundles[1]) / rootArea(mesh, mesh.bundles[0]), 1, 0.01);
}

TEST(Cards, ACardOverTheHeadIsPartedAtTheTop) {
  Modeller modeller;
  modeller.add(1, 10, [](float u, float t) { return glm::vec3(2 * t - 1, 16 * t * (1 - t), u); });
  EXPECT_EQ(modeller.model().hairMesh.bundles.size(), 2);
  expectGuides(modeller.model(), [](glm::vec3 root, glm::vec3 tip) { return root.y > tip.y + 3; });
}

TEST(Cards, ATubeIsFilled) {
  Modeller modeller;
  modeller.add(
      4, 3, [](float u, float t) { return onSphere(kTurn * u, kTurn / 4) + glm::vec3(0, 3 * t, 0); }, true);
  const Model model = modeller.model();
  float area = 0;
  for (const Bundle& bundle : model.hairMesh.bundles) area += rootArea(model.hairMesh, bundle);
  EXPECT_NEAR(area, 2, 1e-4);
  expectGuides(model, hangs);
}

TEST(Cards, AnIrregularSheetIsCombedLikeTheCardNearIt) {
  Modeller modeller{.vAtStart = 1};
  modeller.add(1, 4, [](float u, float t) { return glm::vec3(u, 4 * t, 1); });
  modeller.add(4, 2, [](float u, float t) { return glm::vec3(4 * u, 2 * t, 0); });
  modeller.add(2, 2, [](float u, float t) { return glm::vec3(2 * u, 2 + 2 * t, 0); });
  EXPECT_THAT(modeller.model().rootRule, HasSubstr("nearby cards"));
  EXPECT_EQ(modeller.model().hairMesh.bundles.size(), 1 + 4);
  expectGuides(modeller.model(), rises);
}

TEST(Cards, ASphereAndATorusAreNoHair) {
  Modeller sphere;
  sphere.add(
      12, 8, [](float u, float t) { return t == 1 ? glm::vec3(0, -1, 0) : onSphere(kTurn * u, kTurn / 2 * t); }, true);
  EXPECT_TRUE(sphere.model().hairMesh.empty());
  Modeller torus;
  torus.add(
      12, 8,
      [](float u, float t) {
        return 3.f * onSphere(kTurn * u, kTurn / 4) + onSphere(kTurn * u, kTurn * glm::fract(t));
      },
      true);
  EXPECT_TRUE(torus.model().hairMesh.empty());
}

TEST(Cards, MakeHumanStylesGrowWholeAndHeadsNotAtAll) {
  SKIP_WITHOUT_OUTSIDE_DATA();
  for (const std::string name : {"bob02", "braid01", "long01", "ponytail01", "short04"}) {
    const Model model = io::readModel(test::outsideData("data/cards/" + name + ".obj"));
    EXPECT_FALSE(model.hairMesh.empty()) << name;
    EXPECT_THAT(model.warnings, testing::IsEmpty());
  }
  for (const std::string name : {"heads/LeePerrySmith", "sintel/sintel", "sintel/sintel-eyes"}) {
    EXPECT_TRUE(io::readModel(test::outsideData("data/" + name + ".obj")).hairMesh.empty()) << name;
  }
}

}  // namespace
}  // namespace ringlet
