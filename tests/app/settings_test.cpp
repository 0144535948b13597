#include "app/settings/settings.hpp"

#include <gmock/gmock.h>

#include <set>

#include "app/text.hpp"
#include "ringlet/error.hpp"
#include "support/files.hpp"
#include "support/settings.hpp"

namespace ringlet {
namespace {

using test::unusualValue;
using testing::HasSubstr;
using testing::ThrowsMessage;

Settings with(std::string_view assignment) {
  Settings settings;
  assign(settings, assignment);
  return settings;
}

TEST(Settings, EachRowSetsGetsAndResetsAMemberOfItsOwn) {
  for (const Setting& setting : settingTable()) {
    SCOPED_TRACE(setting.key);
    Settings settings;
    setting.set(settings, unusualValue(setting));
    EXPECT_EQ(setting.get(settings), unusualValue(setting));
    for (const Setting& other : settingTable()) {
      EXPECT_EQ(other.get(settings) == other.get({}), &other != &setting) << other.key;
    }
    setting.reset(settings);
    EXPECT_TRUE(settings == Settings{});
  }
}

TEST(Settings, KeysAndFlagsAreUnique) {
  std::set<std::string_view> names;
  for (const Setting& setting : settingTable()) {
    EXPECT_TRUE(names.insert(setting.key).second) << setting.key;
    EXPECT_TRUE(setting.flag.empty() || names.insert(setting.flag).second) << setting.flag;
  }
}

TEST(Settings, ChoicesAreInTheOrderOfTheirEnums) {
  EXPECT_EQ(fieldsOf<View>(with("picture.pipeline=tessellation")).pipeline, Pipeline::Tessellation);
  EXPECT_EQ(fieldsOf<View>(with("picture.pipeline=lines")).pipeline, Pipeline::Lines);
  EXPECT_EQ(fieldsOf<View>(with("picture.lod=off")).lod, Lod::Off);
  EXPECT_EQ(fieldsOf<View>(with("picture.shading=kajiya-kay")).shading, Shading::KajiyaKay);
  EXPECT_EQ(fieldsOf<View>(with("picture.tonemap=none")).tonemap, Tonemap::None);
  EXPECT_EQ(with("camera.up=-Y").up, Axis::MinusY);
  EXPECT_EQ(directionOf(Axis::MinusY), glm::vec3(0, -1, 0));
}

TEST(Settings, ColoursHaveSeveralSpellings) {
  for (const std::string colour : {"blue", "#0000FF", "0000ff", "0, 0, 1"}) {
    EXPECT_EQ(fieldsOf<View>(with("picture.background=" + colour)).background, glm::vec4(0, 0, 1, 1)) << colour;
  }
  EXPECT_EQ(fieldsOf<View>(with("picture.background=transparent")).background.a, 0);
}

TEST(Settings, ABadValueIsRefusedAndChangesNothing) {
  for (const char* assignment :
       {"hair.strands=0", "hair.strands=1.5", "hair.strands=12abc", "hair.strands=", "hair.strands", "hair.width=0",
        "hair.width=nan", "hair.width=1e99", "hair.curve=spiral", "material.melanin=1.1", "material.colour=transparent",
        "camera.eye=1,2", "camera.eye=1,2,3,4", "camera.eye=1,inf,3", "picture.size=0x10", "picture.size=100",
        "picture.culling=maybe", "picture.background=#12345g", "scene.heads="}) {
    Settings settings;
    EXPECT_THROW(assign(settings, assignment), UsageError) << assignment;
    EXPECT_TRUE(settings == Settings{}) << assignment;
  }
}

TEST(Settings, ARefusalSaysWhatWouldDo) {
  EXPECT_THAT([] { with("material.melanin=2"); }, ThrowsMessage<UsageError>(HasSubstr("from 0 to 1, not '2'")));
  EXPECT_THAT([] { with("picture.lod=on"); }, ThrowsMessage<UsageError>(HasSubstr("auto or off")));
}

TEST(Settings, AnUnknownKeyNamesTheNearest) {
  EXPECT_THAT([] { with("hair.strnads=1"); }, ThrowsMessage<UsageError>(HasSubstr("'hair.strands'")));
  EXPECT_THAT([] { with("hair.melanin=1"); }, ThrowsMessage<UsageError>(HasSubstr("'material.melanin'")));
}

TEST(Settings, WidgetsAreClampedToTheRange) {
  const Setting& size = findSetting("picture.size");
  Settings settings;
  setNumbers(size, settings, {-5, 99.6, 0});
  EXPECT_EQ(getNumbers(size, settings), glm::dvec3(1, 100, 0));
}

TEST(Text, ControlCharactersInANameAreSpeltOut) { EXPECT_EQ(printable("髪\x1b[2J\n\xc2\x9b"), "髪\\x1b[2J\\x0a\\x9b"); }

TEST(Settings, TheReferencePageIsCurrent) {
  EXPECT_EQ(test::contentsOf(RINGLET_SOURCE_DIR "/docs/settings.md"), settingsReference())
      << "run: build/ringlet settings > docs/settings.md";
}

}  // namespace
}  // namespace ringlet
