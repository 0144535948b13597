// The list of parts, in the real window.
#include <gmock/gmock.h>

#include "app/scene_file/scene_file.hpp"
#include "window/desktop.hpp"

namespace ringlet::test {
namespace {

// In a window of 800x400, on the row of eyes.obj's second part, Hair.
constexpr glm::ivec2 kHairButton{172, 253}, kSolidButton{213, 253}, kFlipButton{300, 253};
constexpr glm::ivec2 kBelowTheHead{400, 390};

class PartsPanel : public testing::Test {
 protected:
  void SetUp() override {
    ASSERT_TRUE(eventually([&] { return !desktop.windowTitle().empty(); })) << viewer.output();
  }

  void TearDown() override {
    EXPECT_FALSE(viewer.exitCode()) << viewer.output();
    EXPECT_THAT(viewer.output(), testing::Not(testing::HasSubstr("OpenGL error")));
  }

  // The lower half of the picture, which no banner reaches.
  Pixels finished() {
    desktop.moveTo(kBelowTheHead);
    EXPECT_TRUE(eventually([&] { return viewer.exitCode() || viewer.staysIdle(); }));
    return desktop.capture({345, 200}, {455, 200});
  }

  Desktop desktop{{800, 600}};
  Process viewer = desktop.launch({RINGLET_PROGRAM, "view", fixture("odd-files/eyes.obj"), "--size", "800x400",
                                   "--strands", "200", "--segments", "4", "--melanin", "0.2"},
                                  {"RINGLET_GL_DEBUG=1"});
};

TEST_F(PartsPanel, ClicksChangeARoleAndAreUndoneAndSaved) {
  const Pixels asHair = finished();
  desktop.click(kSolidButton);
  const Pixels asSolid = finished();
  EXPECT_GT(shareChanged(asHair, asSolid), 0.01);
  desktop.click(kHairButton);
  EXPECT_EQ(shareChanged(asHair, finished()), 0);
  desktop.press("ctrl+z");
  EXPECT_EQ(shareChanged(asSolid, finished()), 0);
  desktop.press("ctrl+shift+z");
  desktop.click(kFlipButton);
  finished();

  desktop.press("ctrl+s");
  desktop.press("Return");
  const auto path = desktop.folder() / "eyes.toml";
  ASSERT_TRUE(eventually([&] { return std::filesystem::exists(path); }));
  EXPECT_EQ(readSceneFile(path).parts, (PartChoices{.hair = {"=Hair"}, .flip = {"=Hair"}}));
}

}  // namespace
}  // namespace ringlet::test
