#include "app/scene_file/scene_file.hpp"

#include <gmock/gmock.h>

#include <algorithm>

#include "ringlet/error.hpp"
#include "support/files.hpp"
#include "support/projects.hpp"

namespace ringlet {
namespace {

class SceneFile : public testing::Test {
 protected:
  SceneFile() { std::filesystem::copy(test::fixture("hair-meshes/lock_open_root.obj"), folder / "lock.obj"); }

  Settings read(std::string_view text) const { return readSceneFile(folder.write("a.toml", text)); }

  Settings savedAndRead(const Settings& settings) const {
    writeSceneFile(folder / "a.toml", settings);
    return readSceneFile(folder / "a.toml");
  }

  Scene build(std::string_view text) const { return test::projectOf(read(text)).still.scene; }

  test::Scratch folder;
};

TEST_F(SceneFile, VersionOneOpensWhole) {
  const Settings settings = readSceneFile(test::fixture("scenes/version-1.toml"));
  const auto given = [&](const Setting& setting) { return setting.get(settings) != setting.get({}); };
  EXPECT_EQ(std::ranges::count_if(settingTable(), given), 73);  // all of version 1 but the preset, which a groom has
  EXPECT_EQ(settings.tipWidth, 0.001f);
  EXPECT_EQ(settings.size, glm::ivec2(64, 48));
  EXPECT_EQ(fieldsOf<View>(settings).background.a, 0);
  EXPECT_THAT(settings.headKeys, testing::ElementsAre("0: 0,0,0", "1: 0,0.1,0 0,30,0"));
  EXPECT_EQ(settings.lights, (std::vector<PlacedLight>{{{0, 1, 1}, {1, 0.5, 0.25}, 2}, {{-1, 0, 0}}}));

  const std::vector lock = {test::fixture("scenes/../hair-meshes/lock_open_root.obj").string()};
  const Settings own{
      .files = lock, .heads = lock, .flip = true, .stride = 4, .strands = 20, .style = "curly", .melanin = 0.9f};
  const std::vector<PlacedGroom> grooms = {
      {own, {1, 2, 3}, {10, 20, 30}, 2}, {.settings = {.preset = "hero"}}, {.settings = {.files = lock}}};
  EXPECT_TRUE(settings.grooms == grooms);
  EXPECT_EQ(placed<Groom>(test::projectOf(settings).still.scene).size(), 4);
}

TEST_F(SceneFile, EverySettingSurvivesSavingExactly) {
  Settings settings = read(test::contentsOf(test::fixture("scenes/version-1.toml")));
  std::mt19937 random(1);
  for (int round = 0; round < 20; ++round) {
    ASSERT_TRUE(savedAndRead(settings) == settings) << test::contentsOf(folder / "a.toml");
    for (const Setting& setting : settingTable()) {
      if (setting.low == setting.high || setting.type == Setting::Type::Keys) continue;
      const auto draw = [&] { return glm::mix(setting.low, setting.high, std::pow(random() / 0x1p32, round + 1)); };
      if (setting.key != "camera.target") setNumbers(setting, settings, {draw(), draw(), draw()});
    }
  }
  EXPECT_TRUE(savedAndRead({}) == Settings{});
}

TEST_F(SceneFile, NamesStayText) {
  Settings settings;
  for (const char* name : {"a\"b'.obj", "back\\slash.obj", " 髪 ё #1 .obj", "two\nlines\t\x7f.obj"}) {
    settings.files.push_back(folder / name);
  }
  EXPECT_EQ(savedAndRead(settings).files, settings.files);
  EXPECT_THROW(writeSceneFile(folder / "a.toml", {.files = {"caf\xe9.obj"}}), Error);
}

TEST_F(SceneFile, PatternsAreNotPathsAndSurviveSaving) {
  const PartChoices parts{{" Hair \\[1]", "髪*"}, {"a/../b.toml"}, {"\"x\""}, {"two\nlines"}};
  const Settings settings{.parts = parts, .grooms = {{{.files = {folder / "lock.obj"}, .parts = parts}}}};
  EXPECT_TRUE(savedAndRead(settings) == settings) << test::contentsOf(folder / "a.toml");
}

TEST_F(SceneFile, PathsFollowTheFileIntoAnotherFolder) {
  std::filesystem::create_directories(folder / "deep/er");
  std::filesystem::create_directory_symlink(folder / "deep/er", folder / "link");
  writeSceneFile(folder / "link/b.toml", read("[[groom]]\nfile = 'lock.obj'"));
  EXPECT_THAT(test::contentsOf(folder / "link/b.toml"), testing::HasSubstr("\"../../lock.obj\""));
  const Settings moved = readSceneFile(folder / "link/b.toml");
  EXPECT_TRUE(std::filesystem::equivalent(moved.grooms.at(0).settings.files.at(0), folder / "lock.obj"));
}

TEST_F(SceneFile, OpensHoweverItWasSaved) {
  const std::string text = "[hair]\r\nstrands = 12\r\n";
  std::string wide = "\xff\xfe";
  for (const char letter : text) wide += {letter, '\0'};
  for (const std::string& bytes : {text, "\xef\xbb\xbf" + text, wide}) EXPECT_EQ(read(bytes).strands, 12);
}

TEST_F(SceneFile, MistakesAreInputFaultsWithAPlace) {
  const std::pair<const char*, const char*> cases[] = {
      {"[material]\nmelanine = 1", "a.toml:2: there is no key 'material.melanine'; did you mean 'material.melanin'?"},
      {"[hair]\nmelanin = 1", "did you mean 'material.melanin'?"},
      {"[[groom]]\npositon = 1", "a.toml:2: there is no key 'positon' in a [[groom]]; did you mean 'position'?"},
      {"[[light]]\ncolor = 'red'", "did you mean 'colour'?"},
      {"\nmaterial.melanin = 2", "a.toml:2: material.melanin takes a number from 0 to 1, not 2"},
      {"material.melanin = nan", "not nan"},
      {"hair.strands = '5'", "not \"5\""},
      {"hair.strands = 1.5", "a whole number"},
      {"camera.eye = [1, 2]", "takes [X, Y, Z]"},
      {"hair.curve = 'nonsense'", "a.toml:1: "},
      {"motion.head_keys = ['0: 0,0,0',\n 'soon']", "a.toml:2: "},
      {"aardvark = 1\nversion = 2", "a.toml:2: this scene is of version 2"},
      {"version = 'one'", "version takes a whole number"},
      {"[hair", "not valid TOML"},
      {"", "is empty"},
      {"[groom]\nfile = 'lock.obj'", "headed [[groom]]"},
      {"[[groom]]\nscale = 2", "needs a file or a preset"},
      {"[[groom]]\nfile = 'lock.obj'\npreset = 'hero'", "not both"},
      {"[[groom]]\npicture.lod = 'off'", "for the whole scene"},
      {"[[groom]]\nfile = 'a.toml'", "another scene file"},
      {"[[light]]\ndirection = [0, 0, 0]", "a.toml:2: a light's direction"},
      {"light = [{}, {}, {}, {}, {}, {}, {}, {},\n{}]", "a.toml:2: a scene has at most 8 lights"},
      {"[[light]]\ntype = 'area'", "a.toml:2: type takes sun, point or spot"},
      {"[[light]]\ntype = 'spot'", "a.toml:1: a spot [[light]] needs a position"},
      {"[[light]]\nposition = [1, 0, 0]\nangle = 20", "a.toml:3: there is no key 'angle' in a point [[light]]"},
      {"[[light]]\nposition = [1, 0, 0]\ntarget = [1, 0, 0]", "position and target are the same point"},
  };
  for (const auto& [text, words] : cases) {
    try {
      read(text);
      ADD_FAILURE() << "accepted: " << text;
    } catch (const Error& error) {
      EXPECT_THAT(error.what(), testing::HasSubstr(words));
      EXPECT_EQ(dynamic_cast<const UsageError*>(&error), nullptr) << text;
    }
  }
}

TEST_F(SceneFile, GroomsStandWhereTheyArePutWithTheirOwnLook) {
  const Scene scene = build(R"(
    scene.heads = "lock.obj"
    hair = {strands = 10, seed = 1}
    material.melanin = 0.25
    [[groom]]
    file = "lock.obj"
    [[groom]]
    file = "lock.obj"
    position = [10, 0, 0]
    rotation = [90, 0, 90]
    scale = 2
    hair.seed = 2
    hair.curve = "linear"
    material.melanin = 0.75
    [[light]]
    colour = "red"
    strength = 3)");
  const auto grooms = placed<Groom>(scene);
  ASSERT_EQ(grooms.size(), 2);
  const Placed<Groom>&first = grooms[0], &second = grooms[1];
  EXPECT_EQ(first.shape, second.shape);
  EXPECT_EQ(first.fibre.melanin, 0.25f);
  EXPECT_EQ(second.fibre.melanin, 0.75f);
  EXPECT_EQ(second.seed, 3);
  EXPECT_EQ(first.curve.name(), "hybrid");
  EXPECT_EQ(second.curve.name(), "linear");
  EXPECT_LT(glm::distance(second.worldFromNode * glm::vec4(1, 2, 3, 1), glm::vec4(16, 2, 4, 1)), 1e-5f);
  ASSERT_EQ(placed<Solid>(scene).size(), 1);
  EXPECT_EQ(placed<Solid>(scene)[0].worldFromNode, glm::mat4(1));
  ASSERT_EQ(placed<Light>(scene).size(), 1);
  EXPECT_LT(glm::distance(placed<Light>(scene)[0].colour, glm::vec3(3, 0, 0)), 1e-5f);
}

TEST_F(SceneFile, GroomsShadowEachOtherIfTheyStandTogetherOrAreToldTo) {
  const auto together = [&](const std::string& first, const std::string& second) {
    const std::string groom = "\n[[groom]]\nfile = 'lock.obj'\n";
    const auto grooms = placed<Groom>(build(groom + first + groom + second));
    return grooms.at(0).shadowGroup == grooms.at(1).shadowGroup;
  };
  EXPECT_TRUE(together("", "position = [0.001, 0, 0]\nrotation = [0, 1, 0]"));
  EXPECT_FALSE(together("", "position = [100, 0, 0]"));
  EXPECT_TRUE(together("hair.shadow_group = 0", "position = [100, 0, 0]\nhair.shadow_group = 0"));
  EXPECT_FALSE(together("", "hair.shadow_group = 0"));
}

}  // namespace
}  // namespace ringlet
