#include <gmock/gmock.h>

#include <glm/gtc/matrix_transform.hpp>

#include "app/build/guess.hpp"
#include "groom/shape.hpp"
#include "ringlet/error.hpp"
#include "support/files.hpp"
#include "support/projects.hpp"

namespace ringlet {
namespace {

using test::firstGroom, test::loadedOf, test::sceneOf;

// A row of hanging strands of five points and length `scale`, each with its root at x = its index * scale / count.
Strands curtain(int count, float scale = 1) {
  Strands strands;
  for (int i = 0; i < count; ++i) {
    std::vector<glm::vec3> points;
    for (const float along : {0.f, 0.1f, 0.5f, 0.75f, 1.f}) {
      points.push_back(scale * glm::vec3(static_cast<float>(i) / count, -along, 0));
    }
    strands.add(points);
  }
  return strands;
}

Groom groomOf(const Strands& strands, const Settings& settings = {}, const Origin& origin = {}) {
  return firstGroom(sceneOf(loadedOf(strands, origin), settings));
}

Loaded lock() { return load({.files = {test::fixture("hair-meshes/lock_open_root.obj")}}); }

TEST(Build, HeroIsTheSizeOfThePapersModel) {
  const Loaded loaded = load({});
  const Scene scene = sceneOf(loaded, {});
  EXPECT_THAT(loaded.warnings, testing::IsEmpty());
  EXPECT_EQ(strandCount(scene), 100'000u);
  EXPECT_EQ(segmentCount(scene), 8'500'000u);
  EXPECT_EQ(placed<Solid>(scene).size(), 1u);
  EXPECT_NEAR(firstGroom(scene).rootWidth, 1e-4, 3e-5);

  const Groom plain = firstGroom(sceneOf(loaded, {.width = 0.002f, .style = "none"}));
  EXPECT_EQ(plain.tipWidth, 0.002f);
  EXPECT_EQ(plain.style, namedStyle("none", 1));
}

TEST(Build, RemakesOnlyWhatASettingChanges) {
  const Project first = makeProject({}, lock());
  const auto groomWith = [&](const Settings& settings) {
    return firstGroom(withSettings(first, settings).still.scene);
  };
  EXPECT_EQ(groomWith({.seed = 3, .width = 0.1f, .melanin = 0.1f}).shape, groomWith({}).shape);
  EXPECT_EQ(groomWith({.curve = "linear"}).curve.name(), "linear");
  EXPECT_EQ(groomWith({.strands = 123}).shape->strands, 123u);
  EXPECT_GT(groomWith({.style = "coily"}).shape->segments, groomWith({}).shape->segments);
}

TEST(Build, SharesStrandsAmongFilesExactly) {
  const Settings settings{
      .files = {test::fixture("hair-meshes/lock_open_root.obj"), test::fixture("hair-meshes/fork_open_root.obj")}};
  const Loaded loaded = load(settings);
  for (const int strands : {1, 2, 1001}) EXPECT_EQ(strandCount(sceneOf(loaded, {.strands = strands})), strands);
}

TEST(Build, StoredStrandsStayAsTheyAre) {
  const Loaded loaded = loadedOf(curtain(10));
  EXPECT_EQ(firstGroom(sceneOf(loaded, {.style = "curly"})).shape, firstGroom(loaded.scene).shape);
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
  EXPECT_EQ(groomOf(curtain(3), assigned({.style = "curly", .unitsPerMetre = 100.f}, {"style.curl_period=7"})).style,
            expected);
}

TEST(Build, PigmentReplacesAFilesColours) {
  Strands strands = curtain(3);
  strands.attributes.set(attr::kColour, std::vector(strands.points.size(), glm::vec3(0, 1, 0)));
  const Loaded loaded = load(test::readingOf(strands, {}, glm::vec3(1, 0, 0)), "test");
  EXPECT_TRUE(firstGroom(sceneOf(loaded)).fibre.storedColours);
  EXPECT_EQ(firstGroom(sceneOf(loaded, {.melanin = 0.2f})).fibre, (Fibre{.melanin = 0.2f, .palest = 0.5f}));
}

TEST(Build, AFilesBasisIsTheDefaultCurve) {
  EXPECT_EQ(groomOf(curtain(3), {}, {.basis = "linear"}).curve.name(), "linear");
  EXPECT_EQ(groomOf(curtain(3), {.curve = "hybrid"}, {.basis = "linear"}).curve.name(), "hybrid");
}

TEST(Build, ASunReplacesTheStudio) {
  const Loaded loaded = loadedOf(curtain(3));
  EXPECT_EQ(placed<Light>(sceneOf(loaded, {})).size(), 3u);
  const Scene sunlit = sceneOf(loaded, {.light = glm::vec3(1, 2, 3)});
  ASSERT_EQ(placed<Light>(sunlit).size(), 1u);
  EXPECT_EQ(placed<Light>(sunlit)[0].colour, glm::vec3(1));
  EXPECT_EQ(sunlit.ambient, glm::vec3(0));
  EXPECT_EQ(sceneOf(loaded, {.light = glm::vec3(1), .ambient = 0.5f}).ambient, glm::vec3(0.5f));
  EXPECT_THROW(sceneOf(loaded, {.light = glm::vec3(0)}), UsageError);
}

TEST(Build, EffectiveSettingsLeaveNothingToGuessAndChangeNothing) {
  const Loaded loaded = lock();
  const Settings given{.strands = 100, .style = "wavy"};
  const Project project = makeProject(given, loaded);
  const Settings effective = effectiveSettings(project);
  for (const Setting& setting : settingTable()) {
    const bool mayBeAbsent = setting.key == "motion.clip" || setting.items || setting.group == "Sources" ||
                             setting.flag == "--colour" || setting.flag == "--light" ||
                             setting.key == "hair.shadow_group" || setting.key == "material.dye" ||
                             setting.flag == "--environment";
    EXPECT_TRUE(mayBeAbsent || setting.get(effective)) << setting.key;
  }
  const Moment again = makeProject(effective, loaded).still;
  EXPECT_EQ(controlPoints(firstGroom(again.scene)).points, controlPoints(firstGroom(project.still.scene)).points);
  EXPECT_EQ(firstGroom(again.scene).style, firstGroom(project.still.scene).style);
  EXPECT_EQ(again.view, project.still.view);
}

TEST(Guess, HairHangsDownUnlessTheFileSaysOtherwise) {
  for (const Axis up : {Axis::X, Axis::Y, Axis::Z, Axis::MinusX, Axis::MinusY, Axis::MinusZ}) {
    const glm::vec3 rise = directionOf(up), aside(rise.y, rise.z, rise.x);
    Strands strands;
    strands.add(std::vector{glm::vec3(0), 0.1f * aside, 0.1f * aside - rise});
    EXPECT_EQ(loadedOf(strands).up, up);
  }
  Reading reading = test::readingOf(curtain(5));
  reading.up = glm::vec3(0, 0, 1);
  EXPECT_EQ(load(reading, "test").up, Axis::Z);
}

TEST(Guess, BaldRootsAtTheOriginChangeNeitherFramingNorWidth) {
  Strands plain = curtain(5);
  for (glm::vec3& point : plain.points) point.y += 50;
  Strands padded = plain;
  padded.add(std::vector<glm::vec3>(1, glm::vec3(0)));
  padded.add(std::vector<glm::vec3>(5, glm::vec3(0)));
  const Loaded a = loadedOf(plain), b = loadedOf(padded);
  EXPECT_EQ(firstGroom(sceneOf(a)).rootWidth, firstGroom(sceneOf(b)).rootWidth);
  EXPECT_EQ(makeProject({}, a).still.lookAt.eye, makeProject({}, b).still.lookAt.eye);
}

TEST(Guess, AnAfroStandsUpright) { EXPECT_EQ(guessUp(placed<Groom>(load({.preset = "afro"}).scene)), Axis::Y); }

TEST(Guess, HairThatStandsUpIsNotTurnedOver) {
  for (const char* file : {"hair-meshes/fork_open_root.obj", "hair-meshes/lock_open_root.obj"}) {
    EXPECT_EQ(load({.files = {test::fixture(file)}}).up, Axis::Y) << file;
  }
}

TEST(Guess, WidthFollowsTheUnitsAndGrowsAsStrandsGetFewer) {
  const float width = groomOf(curtain(5000)).rootWidth;
  EXPECT_NEAR(groomOf(curtain(5000, 1000)).rootWidth / width, 1000, 1);
  EXPECT_GT(groomOf(curtain(2)).rootWidth, 4 * width);
}

TEST(Guess, OnlyAnAbsurdWidthIsIgnored) {
  EXPECT_EQ(groomOf(curtain(100), {}, {.width = 0.002f}).rootWidth, 0.002f);
  EXPECT_LT(groomOf(curtain(100), {}, {.width = 1.f}).rootWidth, 0.02f);
  EXPECT_THAT(loadedOf(curtain(100), {.width = 1.f}).warnings, testing::ElementsAre(testing::HasSubstr("width of 1")));
}

TEST(Framing, TheHairJustFitsAPictureOfAnyShape) {
  const Loaded loaded = loadedOf(curtain(20, 250));
  for (const glm::ivec2 size : {glm::ivec2(1920, 1080), glm::ivec2(100, 900), glm::ivec2(900, 100)}) {
    const Settings settings{.size = size};
    const LookAt camera = makeProject(settings, loaded).still.lookAt;
    const glm::mat4 clipFromWorld = glm::perspectiveFov<float>(glm::radians(camera.fov), size.x, size.y, 1, 1e5) *
                                    glm::lookAt(camera.eye, camera.target, camera.up);
    float reach = 0;
    for (const glm::vec3& point : firstGroom(loaded.scene).shape->stored->points) {
      const glm::vec4 clip = clipFromWorld * glm::vec4(point, 1);
      reach = std::max({reach, std::abs(clip.x / clip.w), std::abs(clip.y / clip.w)});
    }
    EXPECT_NEAR(reach, 0.9, 0.1) << size.x << 'x' << size.y;
  }
}

TEST(Framing, AGivenCameraIsKeptEvenWhenItLooksStraightDown) {
  const Loaded loaded = loadedOf(curtain(3));
  const Settings settings = assigned({.eye = glm::vec3(0, 5, 0), .target = glm::vec3(0)}, {"camera.fov=50"});
  const Scene scene = sceneOf(loaded, settings);
  EXPECT_EQ(makeProject(settings, loaded).still.lookAt, (LookAt{{0, 5, 0}, {0, 0, 0}, {0, 1, 0}, 50}));
  for (const Light& light : placed<Light>(scene)) EXPECT_NEAR(glm::length(light.direction), 1, 0.1);
  EXPECT_THROW(sceneOf(loaded, {.eye = glm::vec3(1), .target = glm::vec3(1)}), UsageError);
}

}  // namespace
}  // namespace ringlet
