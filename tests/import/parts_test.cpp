#include <gmock/gmock.h>

#include <map>

#include "import/glob.hpp"
#include "import/parts/names.hpp"
#include "support/modeller.hpp"

namespace ringlet::test {
namespace {

using Roles = std::map<std::string, PartRole>;
constexpr PartRole kHair = PartRole::Hair, kSolid = PartRole::Solid;

Roles rolesOf(const ImportedSurface& model) {
  Roles roles;
  for (const Part& part : model.parts) roles[part.name] = part.role;
  return roles;
}

constexpr glm::vec3 kHeadCentre(0, 14, 0);

// Seven and a half heads tall, with its arms out.
Modeller& addFigure(Modeller& modeller) {
  modeller.addBall(kHeadCentre, glm::vec3(1)).addBall({0, 10, 0}, {1.6f, 3.1f, 1});
  for (const float side : {-1.f, 1.f}) {
    modeller.addBall({0.8f * side, 3.8f, 0}, {0.6f, 3.8f, 0.6f}).addBall({4 * side, 11.8f, 0}, {2.8f, 0.4f, 0.4f});
  }
  return modeller;
}

Modeller& addHat(Modeller& modeller) {
  return modeller.add(16, 6, [](float u, float t) { return kHeadCentre + 1.35f * onSphere(1.3f * t, kTurn * u); });
}

TEST(Names, HairIsKnownInManyLanguages) {
  for (const char* name : {"Hair", "HAIR_01", "longhair.001", "Head_Hair", "Haare", "cheveux", "Pelo", "capelli",
                           "Волосы", "头发", "前髪", "ヘアー", "머리카락", "FrontBangs", "Ponytail", "‘O”¯"}) {
    EXPECT_EQ(kindOfName(name), NameKind::Hair) << name;
  }
  for (const char* name : {"Eye_L", "eyelashes", "hair_ribbon", "HairBand", "髪飾り", "Hat"}) {
    EXPECT_EQ(kindOfName(name), NameKind::Detail) << name;
  }
  for (const char* name : {"GEO-body.001", "FemaleBody", "Face", "顔", "Kopf"}) {
    EXPECT_EQ(kindOfName(name), NameKind::Body) << name;
  }
  for (const char* name : {"Armchair", "Somebody", "Block", "Surface", "Material.001", "brown", ""}) {
    EXPECT_EQ(kindOfName(name), NameKind::Unknown) << name;
  }
}

TEST(Glob, MatchesWholeNamesByCharacter) {
  EXPECT_TRUE(matchesGlob("*hair*", "Long_Hair.001"));
  EXPECT_TRUE(matchesGlob("?髪", "前髪"));
  EXPECT_TRUE(matchesGlob("mat[0-3]", "mat2"));
  EXPECT_TRUE(matchesGlob(globFor("a*[b]\\"), "a*[b]\\"));
  EXPECT_FALSE(matchesGlob("hair", "hairband"));
  EXPECT_FALSE(matchesGlob("mat[!0-3]", "mat2"));
  EXPECT_FALSE(matchesGlob(globFor("a*"), "ab"));
}

TEST(Parts, TheRarerNameDecidesBetweenHairAndADetail) {
  Modeller modeller;
  addFigure(modeller.part("Body", "Skin")).part("Body", "Hair").addBob(kHeadCentre);
  modeller.part("Eyes", "Hair").addBall(kHeadCentre + glm::vec3(0, 0, 1), glm::vec3(0.1f));
  addHat(modeller.part("Object7"));
  EXPECT_EQ(rolesOf(modeller.model({})),
            (Roles{{"Body/Skin", kSolid}, {"Body/Hair", kHair}, {"Eyes", kSolid}, {"Object7", kSolid}}));
}

TEST(Parts, AFiguresHairIsFoundWithNoNamesWhicheverAxisIsUp) {
  for (const glm::mat3& axes : {glm::mat3(1), glm::mat3(1, 0, 0, 0, 0, 1, 0, -1, 0)}) {
    Modeller modeller{.axes = axes};
    addHat(addFigure(modeller.part("a")).part("b").addBob(kHeadCentre).part("c"));
    const ImportedSurface model = modeller.model({});
    EXPECT_EQ(rolesOf(model), (Roles{{"a", kSolid}, {"b", kHair}, {"c", kSolid}}));
    ASSERT_TRUE(model.traced);
    EXPECT_EQ(model.traced->up, axes[1]);
    EXPECT_LT(distance(model.traced->head.centre(), axes * kHeadCentre), 0.5f);
  }
}

TEST(Parts, RaisedHandsDoNotHideTheHead) {
  Modeller modeller;
  addFigure(modeller.part("a")).addBall({5, 16, 0}, {0.4f, 4, 0.4f}).addBall({-5, 16, 0}, {0.4f, 4, 0.4f});
  EXPECT_EQ(rolesOf(modeller.part("b").addBob(kHeadCentre).model({})), (Roles{{"a", kSolid}, {"b", kHair}}));
}

TEST(Parts, ClothesAndAHeadThatIsNamedAfterTheHairStaySolid) {
  Modeller modeller;
  modeller.part("Head_Hair001").addBall(kHeadCentre, glm::vec3(1)).part("Hair001").addBob(kHeadCentre);
  modeller.part("Shoes").addBall(glm::vec3(0), glm::vec3(0.6f)).part("Upper");
  for (const float x : {-1.f, 0.f, 1.f}) {
    modeller.add(8, 8,
                 [&](float u, float t) { return glm::vec3(x, 12.5f * t, 0) + 0.5f * onSphere(kTurn / 4, kTurn * u); });
  }
  EXPECT_EQ(rolesOf(modeller.model({})),
            (Roles{{"Head_Hair001", kSolid}, {"Hair001", kHair}, {"Shoes", kSolid}, {"Upper", kSolid}}));
}

TEST(Parts, AHeadWithNoTellingNameStaysSolidInAFileThatIsNamedHair) {
  for (const char* name : {"Hair", "Plane"}) {
    Modeller modeller;
    modeller.part("Sphere").addBall(glm::vec3(0), glm::vec3(1)).part(name);
    for (float i = 0; i < 8; ++i) {
      modeller.add(1, 8,
                   [&](float u, float t) { return (1.02f + t * t) * onSphere(0.6f + 1.6f * t, 0.45f * i + 0.2f * u); });
    }
    EXPECT_EQ(rolesOf(modeller.model({.fileName = "hair"})), (Roles{{"Sphere", kSolid}, {name, kHair}}));
  }
}

TEST(Parts, OnePartThatHoldsAWholeFigureIsDivided) {
  Modeller modeller;
  const ImportedSurface model = addFigure(modeller.part("Girl")).addBob(kHeadCentre).model({});
  EXPECT_EQ(rolesOf(model), (Roles{{"Girl (hair)", kHair}, {"Girl (rest)", kSolid}}));
  EXPECT_EQ(model.parts[0].triangles, 40 * 10 * 2);
  EXPECT_EQ(model.solid.triangles.size(), 6 * 16 * 10 * 2);
}

TEST(Parts, BaldThingsHaveNoHairAndAreDrawnWhole) {
  Modeller ball, torus, figure, hatted;
  ball.addBall(glm::vec3(0), glm::vec3(1));
  torus.add(12, 8,
            [](float u, float t) { return 3.f * onSphere(kTurn / 4, kTurn * u) + onSphere(kTurn * t, kTurn * u); });
  addFigure(figure);
  addHat(addFigure(hatted));
  for (const Modeller& modeller : {ball, torus, figure, hatted}) {
    const ImportedSurface model = modeller.model({});
    EXPECT_TRUE(model.hairMesh.empty());
    EXPECT_EQ(model.solid.triangles.size(), 2 * modeller.textured.surface.size());
  }
}

TEST(Parts, ALoneHairstyleIsAllHairWithItsCapAndItsRootLayer) {
  const auto cap = [](float u, float t) { return onSphere(1.5f * t, kTurn * u); };
  Modeller modeller;
  modeller.part("Plane").addBob().part("Plane.001").addBob({0, 0.02f, 0});
  modeller.part("x", "hair_root").addBob({0, 0.01f, 0}, 2).part("Scalp").add(16, 6, cap);
  EXPECT_EQ(rolesOf(modeller.model({})),
            (Roles{{"Plane", kHair}, {"Plane.001", kHair}, {"x", kHair}, {"Scalp", kHair}}));
}

TEST(Parts, ChoicesOverruleTheGuessPartByPart) {
  Modeller modeller;
  modeller.part("Head").addBall(kHeadCentre, glm::vec3(1)).part("Hair").addBob(kHeadCentre);
  addHat(modeller.part("Hat"));
  const ImportedSurface swapped = modeller.model({.choices = {.hair = {"hat"}, .solid = {"Hai?"}, .skip = {"He*"}}});
  EXPECT_EQ(rolesOf(swapped), (Roles{{"Head", PartRole::Skipped}, {"Hair", kSolid}, {"Hat", kHair}}));
  EXPECT_EQ(swapped.solid.triangles.size(), 40 * 10 * 2);
  EXPECT_GT(boundsOf(swapped.hairMesh.guides.points).low.y, 14);

  EXPECT_EQ(shareOfGuides(modeller.model().hairMesh, hangs), 1);
  EXPECT_EQ(shareOfGuides(modeller.model({.choices = {.flip = {"Hair"}}}).hairMesh, rises), 1);
}

}  // namespace
}  // namespace ringlet::test
