#include <gmock/gmock.h>

#include "app/build/presets.hpp"
#include "app/scene_file/scene_file.hpp"
#include "ringlet/error.hpp"
#include "support/files.hpp"
#include "support/grooms.hpp"
#include "support/projects.hpp"
#include "support/skies.hpp"

namespace ringlet::test {
namespace {

Settings lockWith(const std::vector<std::string_view>& assignments) {
  return assigned({.files = {fixture("hair-meshes/lock_open_root.obj").string()}}, assignments);
}

TEST(Lights, AnEnvironmentReplacesTheStudioAndLiesAsInBlenderWithZUp) {
  ASSERT_EQ(skyNames().size(), 3);
  for (const std::string_view name : skyNames()) {
    const Scene scene = projectOf(lockWith({"light.environment=" + std::string(name), "camera.up=z"})).still.scene;
    EXPECT_TRUE(scene.environment.sky);
    EXPECT_THAT(placed<Light>(scene), testing::IsEmpty());
    EXPECT_EQ(scene.ambient, glm::vec3(0));
    EXPECT_EQ(scene.environment.worldFromSky, glm::mat3(1, 0, 0, 0, 0, 1, 0, -1, 0));
  }
  EXPECT_THAT([] { projectOf(lockWith({"light.environment=noon"})); },
              testing::ThrowsMessage<Error>(testing::HasSubstr("day, dusk or softboxes")));
}

TEST(Lights, LampsAndSkiesSurviveASceneFile) {
  const Scratch folder;
  Settings settings{.environmentRotation = 30, .showEnvironment = true};
  settings.lights = {
      {.direction = {1, 2, 3}},
      {.type = Light::Type::Point, .position = {1, 0, 0}},
      {.strength = 2, .type = Light::Type::Spot, .position = {0, 2, 0}, .target = glm::vec3(1), .angle = 20}};
  settings.environment = "dusk";
  writeSceneFile(folder / "a.toml", settings);
  EXPECT_TRUE(readSceneFile(folder / "a.toml") == settings);

  // A file may have the name of a built-in sky.
  settings.environment = folder.write("dusk", smallRadianceFile()).string();
  writeSceneFile(folder / "a.toml", settings);
  EXPECT_TRUE(std::filesystem::equivalent(readSceneFile(folder / "a.toml").environment.value_or(""), folder / "dusk"));
}

TEST(Lights, ALampHasItsStrengthAtItsTargetInAnyUnits) {
  Settings settings = lockWith({});
  settings.lights = {{.strength = 2, .type = Light::Type::Point, .position = {0, 300, 0}, .target = glm::vec3(0)}};
  EXPECT_EQ(placed<Light>(projectOf(settings).still.scene).at(0).colour, glm::vec3(2 * 300 * 300));
}

TEST(Lights, GroomsShadowEachOtherWhenTheyAreNear) {
  const Settings lock = lockWith({});
  const float width = hairBounds(projectOf(lock).still.scene).size().x;
  const Settings settings{.grooms = {{lock}, {lock, {1.2f * width, 0, 0}, {0, 5, 0}}, {lock, {100 * width, 0, 0}}}};
  const std::vector<Placed<Groom>> grooms = placed<Groom>(projectOf(settings).still.scene);
  EXPECT_EQ(grooms.at(0).shadowGroup, grooms.at(1).shadowGroup);
  EXPECT_NE(grooms.at(0).shadowGroup, grooms.at(2).shadowGroup);
}

}  // namespace
}  // namespace ringlet::test
