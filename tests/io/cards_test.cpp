#include <fmt/core.h>
#include <gmock/gmock.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <glm/gtc/constants.hpp>
#include <glm/gtc/matrix_transform.hpp>

#include "core/box.hpp"
#include "geometry/pieces.hpp"
#include "import/middle.hpp"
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
      std::rotate(corners.begin(), corners.begin() + (vertices + i) % 4, corners.end());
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

TEST(Cards, OnAHeadUvsAreOverruledIfTheySendHairUpwardsOrAgainstTheRest) {
  for (const int upsideDownEvery : {1, 5}) {
    Modeller modeller;
    for (int i = 0; i < 20; ++i) {
      modeller.vAtStart = i % upsideDownEvery == 0 ? 0 : 1;
      modeller.add(1, 10, [&](float u, float t) { return onSphere(kTurn * (i + 0.9f * u) / 20, 0.3f + 1.6f * t); });
    }
    // A cap, so that the middle is that of the head, and is as near the tips as the roots.
    modeller.add(2, 2, [](float u, float t) { return glm::normalize(glm::vec3(0.2f * u, 1, 0.2f * t)); });
    modeller.add(1, 1, [](float u, float t) { return glm::normalize(glm::vec3(0.2f + 0.1f * u, 1, 0.1f * t)); });
    expectGuides(modeller.model(), [](glm::vec3 root, glm::vec3) { return root.y > 0.8f; });
  }
}

TEST(Cards, AShearedCardIsReadFromTrianglesInEitherOrderThatExportersUse) {
  const std::string vertices = "v 0 0 0\nv 1 3 0\nv 0 -4 0\nv 1 -1 0\nv 0 -8 0\nv 1 -5 0\nv 0 -12 0\nv 1 -9 0\n";
  const Strands whole = io::parseModel(vertices + "f 1 2 4 3\nf 3 4 6 5\nf 5 6 8 7\n", "quads.obj").hairMesh.guides;
  ASSERT_EQ(whole.size(), 4);
  for (const char* faces : {"f 2 4 3\nf 2 3 1\nf 4 6 5\nf 4 5 3\nf 6 8 7\nf 6 7 5\n",
                            "f 2 4 3\nf 4 6 5\nf 6 8 7\nf 2 3 1\nf 4 5 3\nf 6 7 5\n"}) {
    const Model model = io::parseModel(vertices + faces, "triangles.obj");
    EXPECT_THAT(model.hairMesh.guides.points, testing::UnorderedElementsAreArray(whole.points));
  }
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

// What a hairstyle is meant to be, read off pictures of its mesh. Hair on the head runs from the parting, a line, to
// the goal. If the goal is a tie, the pieces that reach below the head hang from it.
struct Hairdo {
  std::string name;
  glm::vec3 partingFrom, partingTo, goal;
  bool isTied = false;

  std::filesystem::path path() const { return test::outsideData("data/cards/" + name + ".obj"); }

  glm::vec3 flowAt(glm::vec3 place, const Box& piece) const {
    constexpr float kBelowHead = 5.5f;
    if (isTied && piece.low.y < kBelowHead) return normalize(place - goal) + glm::vec3(0, -1, 0);
    const glm::vec3 line = partingTo - partingFrom;
    const float along = std::clamp(dot(place - partingFrom, line) / dot(line, line), 0.f, 1.f);
    return normalize(place - partingFrom - along * line) + normalize(goal - place);
  }
};

const Hairdo kHairdos[] = {{"bob02", {0.3, 7.9, 0.3}, {0.3, 7.6, 1.2}, {0, -100, 0}},
                           {"braid01", {0.45, 7.75, 0.9}, {0.45, 7.55, 1.15}, {0, 6, -0.4}, true},
                           {"long01", {0, 7.9, 0}, {0, 7.6, 1.2}, {0, -100, 0}},
                           {"ponytail01", {-0.1, 7.4, 1.25}, {0.1, 7.4, 1.25}, {0, 7.2, -0.6}, true},
                           {"short04", {-0.1, 7.9, 1.35}, {0.1, 7.9, 1.35}, {0, 6.4, -0.2}}};

// The direction, from root to tip, of the guide segment whose middle is nearest.
glm::vec3 guideDirectionAt(glm::vec3 place, const Strands& guides) {
  float nearest = std::numeric_limits<float>::max();
  glm::vec3 step(0);
  for (size_t i = 0; i < guides.size(); ++i) {
    const auto guide = guides[i];
    for (size_t j = 1; j < guide.size(); ++j) {
      const glm::vec3 offset = 0.5f * (guide[j - 1] + guide[j]) - place;
      if (dot(offset, offset) >= nearest) continue;
      nearest = dot(offset, offset);
      step = guide[j] - guide[j - 1];
    }
  }
  return normalize(step);
}

TEST(Cards, MakeHumanStylesGrowFromTheRightEnd) {
  SKIP_WITHOUT_OUTSIDE_DATA();
  for (const Hairdo& hairdo : kHairdos) {
    const Mesh mesh = io::parseMesh(test::contentsOf(hairdo.path()), hairdo.name);
    Surface surface{.positions = mesh.positions};
    for (const auto& triangle : mesh.triangles) surface.add(std::array{triangle[0], triangle[1], triangle[2]});
    const Strands guides = io::readModel(hairdo.path()).hairMesh.guides;
    float area = 0, right = 0, close = 0;
    for (const Piece& piece : findPieces(surface)) {
      const Box bounds = boundsOf(piece.surface.positions);
      for (const Facet& facet : facetsOf(piece.surface)) {
        const glm::vec3 flow = hairdo.flowAt(facet.centre, bounds);
        const float cosine =
            dot(normalize(flow - facet.normal * dot(flow, facet.normal)), guideDirectionAt(facet.centre, guides));
        area += facet.area;
        right += cosine > 0 ? facet.area : 0;
        close += cosine > std::cos(kTurn / 8) ? facet.area : 0;
      }
    }
    fmt::print("{}: {:.1f}% from the right end, {:.1f}% within 45 degrees\n", hairdo.name, 100 * right / area,
               100 * close / area);
    EXPECT_GE(right / area, 0.95f) << hairdo.name;
  }
}

std::string turnedObj(const std::string& text, const glm::mat3& axes) {
  std::istringstream lines(text);
  std::string turned;
  for (std::string line; std::getline(lines, line); turned += line + '\n') {
    if (!line.starts_with("v ")) continue;
    glm::vec3 p;
    std::istringstream(line.substr(2)) >> p.x >> p.y >> p.z;
    p = axes * p;
    line = fmt::format("v {} {} {}", p.x, p.y, p.z);
  }
  return turned;
}

TEST(Cards, MakeHumanStylesGrowTheSameWhicheverAxisIsUp) {
  SKIP_WITHOUT_OUTSIDE_DATA();
  const glm::mat3 turns[] = {{1, 0, 0, 0, 0, 1, 0, -1, 0}, {0, -1, 0, 1, 0, 0, 0, 0, 1}, {-1, 0, 0, 0, -1, 0, 0, 0, 1}};
  for (const Hairdo& hairdo : kHairdos) {
    const Strands upright = io::readModel(hairdo.path()).hairMesh.guides;
    for (const glm::mat3& axes : turns) {
      const Strands turned =
          io::parseModel(turnedObj(test::contentsOf(hairdo.path()), axes), "turned.obj").hairMesh.guides;
      ASSERT_EQ(turned.size(), upright.size()) << hairdo.name;
      size_t moved = 0;
      for (size_t i = 0; i < turned.size(); ++i)
        moved += distance(turned[i].front(), axes * upright[i].front()) > 1e-3f;
      EXPECT_EQ(moved, 0) << hairdo.name;
    }
  }
}

}  // namespace
}  // namespace ringlet
