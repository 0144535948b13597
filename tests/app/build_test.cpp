#include "app/build/build.hpp"

#include <gmock/gmock.h>

#include <glm/gtc/matrix_transform.hpp>

#include "app/build/guess.hpp"
#include "ringlet/error.hpp"
#include "support/files.hpp"

namespace ringlet {
namespace {

// A row of hanging strands of five points and length `scale`, each with its root at x = its index * scale / count.
Model curtain(int count, float scale = 1) {
  Model model;
  for (int i = 0; i < count; ++i) {
    std::vector<glm::vec3> points;
    for (const float along : {0.f, 0.1f, 0.5f, 0.75f, 1.f}) {
      points.push_back(scale * glm::vec3(static_cast<float>(i) / count, -along, 0));
    }
    model.strands.add(points);
  }
  return model;
}

Groom groomOf(const Model& model, const Settings& settings = {}) {
  return buildScene(sourcesOf(model, "test"), settings).grooms.at(0);
}

Sources lock() { return loadSources({.files = {test::fixture("hair-meshes/lock_open_root.obj")}}); }

TEST(Sources, HeroIsTheSizeOfThePapersModel) {
  const Sources sources = loadSources({});
  const Scene scene = buildScene(sources, {});
  EXPECT_THAT(sources.warnings, testing::IsEmpty());
  EXPECT_EQ(strandCount(scene), 100'000u);
  EXPECT_EQ(segmentCount(scene), 8'500'000u);
  EXPECT_EQ(scene.heads.size(), 1u);
  EXPECT_NEAR(scene.grooms.at(0).rootWidth, 1e-4, 3e-5);

  const Groom plain = buildScene(sources, {.width = 0.002f, .style = "none"}).grooms.at(0);
  EXPECT_EQ(plain.tipWidth, 0.002f);
  EXPECT_EQ(plain.style, namedStyle("none", 1));
}

TEST(Build, RemakesOnlyWhatASettingChanges) {
  const Sources sources = lock();
  const Groom first = buildScene(sources, {}).grooms.at(0);
  const Groom recoloured = buildScene(sources, {.seed = 3, .width = 0.1f, .melanin = 0.1f}).grooms.at(0);
  EXPECT_EQ(recoloured.shape, first.shape);
  EXPECT_EQ(recoloured.pose, first.pose);

  const Groom refitted = buildScene(sources, {.curve = "linear"}).grooms.at(0);
  EXPECT_EQ(refitted.shape, first.shape);
  EXPECT_EQ(refitted.pose->curve.name(), "linear");
  EXPECT_EQ(buildScene(sources, {.strands = 123}).grooms.at(0).shape->strands, 123u);
}

TEST(Build, SharesStrandsAmongFilesExactly) {
  const Settings settings{
      .files = {test::fixture("hair-meshes/lock_open_root.obj"), test::fixture("hair-meshes/fork_open_root.obj")}};
  const Sources sources = loadSources(settings);
  for (const int strands : {1, 2, 1001}) EXPECT_EQ(strandCount(buildScene(sources, {.strands = strands})), strands);
}

TEST(Build, StoredStrandsStayAsTheyAre) {
  const Sources sources = sourcesOf(curtain(10), "test");
  EXPECT_EQ(buildScene(sources, {.style = "curly"}).grooms.at(0).shape->stored, sources.hair.at(0).stored);
}

TEST(Build, ThinsStoredStrandsEvenlyAndResamplesThemByLength) {
  const auto stored = groomOf(curtain(100), {.strands = 10, .segments = 8, .curve = "linear"}).shape->stored;
  ASSERT_EQ(stored->size(), 10u);
  for (size_t i = 0; i < stored->size(); ++i) {
    const auto strand = (*stored)[i];
    ASSERT_EQ(strand.size(), 9u);
    EXPECT_NEAR(strand[0].x, 0.1 * i + 0.045, 0.05);
    for (size_t j = 0; j < strand.size(); ++j) EXPECT_NEAR(strand[j].y, j / -8.0, 1e-6);
  }
}

TEST(Build, StyleFieldsOverrideTheNamedStyle) {
  Style expected = namedStyle("curly", 100);
  expected.curl.period = 7;
  EXPECT_EQ(groomOf(curtain(3), {.style = "curly", .unitsPerMetre = 100.f, .curlPeriod = 7.f}).style, expected);
}

TEST(Build, PigmentReplacesAFilesColours) {
  Model model = curtain(3);
  model.colour = glm::vec3(1, 0, 0);
  model.strands.attributes.set(attr::kColour, std::vector(model.strands.points.size(), glm::vec3(0, 1, 0)));
  EXPECT_TRUE(groomOf(model).fibre.storedColours);
  EXPECT_EQ(groomOf(model, {.melanin = 0.2f}).fibre, Fibre{.melanin = 0.2f});
}

TEST(Build, AFilesBasisIsTheDefaultCurve) {
  Model model = curtain(3);
  model.basis = "linear";
  EXPECT_EQ(groomOf(model).pose->curve.name(), "linear");
  EXPECT_EQ(groomOf(model, {.curve = "hybrid"}).pose->curve.name(), "hybrid");
}

TEST(Build, ASunReplacesTheStudio) {
  const Sources sources = sourcesOf(curtain(3), "test");
  EXPECT_EQ(buildScene(sources, {}).lights.size(), 3u);
  const Scene sunlit = buildScene(sources, {.light = glm::vec3(1, 2, 3)});
  ASSERT_EQ(sunlit.lights.size(), 1u);
  EXPECT_EQ(sunlit.lights[0].colour, glm::vec3(1));
  EXPECT_EQ(sunlit.ambient, glm::vec3(0));
  EXPECT_EQ(buildScene(sources, {.light = glm::vec3(1), .ambient = 0.5f}).ambient, glm::vec3(0.5f));
  EXPECT_THROW(buildScene(sources, {.light = glm::vec3(0)}), UsageError);
}

TEST(Build, EffectiveSettingsLeaveNothingToGuessAndChangeNothing) {
  const Sources sources = lock();
  const Settings given{.style = "wavy"};
  const Scene scene = buildScene(sources, given);
  const Settings effective = effectiveSettings(sources, scene, given);
  for (const Setting& setting : settingTable()) {
    const bool mayBeAbsent =
        setting.items || setting.group == "Sources" || setting.flag == "--colour" || setting.flag == "--light";
    EXPECT_TRUE(mayBeAbsent || setting.get(effective)) << setting.key;
  }
  const Scene again = buildScene(sources, effective);
  EXPECT_EQ(again.grooms.at(0).shape, scene.grooms.at(0).shape);
  EXPECT_EQ(again.grooms.at(0).style, scene.grooms.at(0).style);
  EXPECT_EQ(buildView(sources, again, effective), buildView(sources, scene, given));
}

TEST(Guess, HairHangsDownUnlessTheFileSaysOtherwise) {
  for (const Axis up : {Axis::X, Axis::Y, Axis::Z, Axis::MinusX, Axis::MinusY, Axis::MinusZ}) {
    const glm::vec3 rise = directionOf(up), aside(rise.y, rise.z, rise.x);
    Model model;
    model.strands.add(std::vector{glm::vec3(0), 0.1f * aside, 0.1f * aside - rise});
    EXPECT_EQ(sourcesOf(model, "test").up, up);
  }
  Model model = curtain(5);
  model.up = glm::vec3(0, 0, 1);
  EXPECT_EQ(sourcesOf(model, "test").up, Axis::Z);
}

TEST(Guess, BaldRootsAtTheOriginChangeNeitherFramingNorWidth) {
  Model plain = curtain(5);
  for (glm::vec3& point : plain.strands.points) point.y += 50;
  Model padded = plain;
  padded.strands.add(std::vector<glm::vec3>(1, glm::vec3(0)));
  padded.strands.add(std::vector<glm::vec3>(5, glm::vec3(0)));
  const Sources a = sourcesOf(plain, "a"), b = sourcesOf(padded, "b");
  EXPECT_EQ(guessWidth(a, 5), guessWidth(b, 5));
  EXPECT_EQ(buildView(a, buildScene(a, {}), {}).camera.eye, buildView(b, buildScene(b, {}), {}).camera.eye);
}

TEST(Guess, AnAfroStandsUpright) { EXPECT_EQ(guessUp(loadSources({.preset = "afro"})), Axis::Y); }

TEST(Guess, HairThatStandsUpIsNotTurnedOver) {
  for (const char* file : {"hair-meshes/fork_open_root.obj", "hair-meshes/lock_open_root.obj"}) {
    EXPECT_EQ(loadSources({.files = {test::fixture(file)}}).up, Axis::Y) << file;
  }
}

TEST(Guess, WidthFollowsTheUnitsAndGrowsAsStrandsGetFewer) {
  const float width = groomOf(curtain(5000)).rootWidth;
  EXPECT_NEAR(groomOf(curtain(5000, 1000)).rootWidth / width, 1000, 1);
  EXPECT_GT(groomOf(curtain(2)).rootWidth, 4 * width);
}

TEST(Guess, OnlyAnAbsurdWidthIsIgnored) {
  Model model = curtain(100);
  model.width = 0.002f;
  EXPECT_EQ(groomOf(model).rootWidth, 0.002f);
  model.width = 1.f;
  EXPECT_LT(groomOf(model).rootWidth, 0.02f);
  EXPECT_THAT(sourcesOf(model, "test").warnings, testing::ElementsAre(testing::HasSubstr("width of 1")));
}

TEST(Framing, TheHairJustFitsAPictureOfAnyShape) {
  const Sources sources = sourcesOf(curtain(20, 250), "test");
  for (const glm::ivec2 size : {glm::ivec2(1920, 1080), glm::ivec2(100, 900), glm::ivec2(900, 100)}) {
    const Settings settings{.size = size};
    const LookAt camera = buildView(sources, buildScene(sources, settings), settings).camera;
    const glm::mat4 clipFromWorld = glm::perspectiveFov<float>(glm::radians(camera.fov), size.x, size.y, 1, 1e5) *
                                    glm::lookAt(camera.eye, camera.target, camera.up);
    float reach = 0;
    for (const glm::vec3& point : sources.hair.at(0).stored->points) {
      const glm::vec4 clip = clipFromWorld * glm::vec4(point, 1);
      reach = std::max({reach, std::abs(clip.x / clip.w), std::abs(clip.y / clip.w)});
    }
    EXPECT_NEAR(reach, 0.9, 0.1) << size.x << 'x' << size.y;
  }
}

TEST(Framing, AGivenCameraIsKeptEvenWhenItLooksStraightDown) {
  const Sources sources = sourcesOf(curtain(3), "test");
  const Settings settings{.eye = glm::vec3(0, 5, 0), .target = glm::vec3(0), .fov = 50.f};
  const Scene scene = buildScene(sources, settings);
  EXPECT_EQ(buildView(sources, scene, settings).camera, (LookAt{{0, 5, 0}, {0, 0, 0}, {0, 1, 0}, 50}));
  for (const Light& light : scene.lights) EXPECT_NEAR(glm::length(light.direction), 1, 0.1);
  EXPECT_THROW(buildScene(sources, {.eye = glm::vec3(1), .target = glm::vec3(1)}), UsageError);
}

}  // namespace
}  // namespace ringlet
