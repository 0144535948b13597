// The real program in a real window.
#include <gmock/gmock.h>

#include "app/settings/settings.hpp"
#include "io/bytes/file.hpp"
#include "window/desktop.hpp"

namespace ringlet::test {
namespace {

using testing::HasSubstr;
using testing::Not;

// Where things are in a window of 560x300.
constexpr glm::ivec2 kPictureCorner{252, 0}, kPictureSize{308, 300};
constexpr glm::ivec2 kInPicture{400, 150};
constexpr glm::ivec2 kCurveBox{180, 79};
constexpr glm::ivec2 kFirstCurveInList{180, 111};
constexpr glm::ivec2 kListPitch{158, 21};
constexpr glm::ivec2 kCompareButton{45, 231};
constexpr glm::ivec2 kLabTab{180, 23};

// Few, thick strands with few control points, so that the type of curve shows.
std::vector<std::string> viewerCommand() {
  return {RINGLET_PROGRAM, "view", "--size",  "560x300", "--strands", "200",
          "--segments",    "5",    "--style", "curly",   "--width",   "0.002"};
}

class Window : public testing::Test {
 protected:
  void SetUp() override {
    eventually([&] { return titleHas("hybrid") || viewer.exitCode(); });
    ASSERT_FALSE(viewer.exitCode()) << viewer.output();
  }

  void TearDown() override {
    EXPECT_THAT(viewer.output(), Not(HasSubstr("OpenGL error")));
    desktop.moveTo(kInPicture);  // with no window manager, keys go to the window under the pointer
    desktop.press("ctrl+q");
    eventually([&] { return viewer.exitCode().has_value(); });
    EXPECT_EQ(viewer.exitCode(), 0) << viewer.output();
    EXPECT_FALSE(std::filesystem::exists(desktop.folder() / "imgui.ini"));
  }

  bool titleHas(std::string_view words) const { return desktop.windowTitle().find(words) != std::string::npos; }

  // Refinement changes the picture too, so only finished pictures are compared.
  Pixels finishedPicture() {
    EXPECT_TRUE(eventually([&] { return viewer.exitCode() || viewer.staysIdle(); })) << "the viewer never rests";
    return desktop.capture(kPictureCorner, kPictureSize);
  }

  void chooseCurve(std::string_view name) {
    const auto& names = findSetting("hair.curve").choices;
    const ptrdiff_t index = std::ranges::find(names, name) - names.begin(), rows = (std::ssize(names) + 1) / 2;
    desktop.click(kCurveBox);
    desktop.click(kFirstCurveInList + kListPitch * glm::ivec2(index / rows, index % rows));
    desktop.moveTo(kInPicture);
    EXPECT_TRUE(eventually([&] { return titleHas(name); })) << desktop.windowTitle();
  }

  Desktop desktop{{800, 600}};
  Process viewer = desktop.launch(viewerCommand(), {"RINGLET_GL_DEBUG=1"});
};

TEST_F(Window, ADragAndAChoiceOfCurveEachChangeThePicture) {
  const Pixels first = finishedPicture();
  desktop.drag(kInPicture, kInPicture + glm::ivec2(80, 20));
  const Pixels hybrid = finishedPicture();
  EXPECT_GT(shareChanged(first, hybrid), 0.05);

  chooseCurve("linear");
  EXPECT_GT(shareChanged(hybrid, finishedPicture()), 0.01);
  chooseCurve("hybrid");
  EXPECT_EQ(shareChanged(hybrid, finishedPicture()), 0);
}

TEST_F(Window, CompareShowsBarsAndLeavesThePictureAlone) {
  desktop.resizeWindow({560, 600});
  const auto belowOneBar = [&] { return desktop.capture({0, 340}, {230, 200}); };
  const Pixels picture = finishedPicture(), before = belowOneBar();
  desktop.click(kCompareButton);
  desktop.moveTo(kInPicture);
  EXPECT_TRUE(eventually([&] { return shareChanged(before, belowOneBar()) > 0.05; }));
  EXPECT_EQ(shareChanged(picture, finishedPicture()), 0);

  desktop.click(kCompareButton);  // which now closes the comparison
  desktop.moveTo(kInPicture);
  EXPECT_TRUE(eventually([&] { return shareChanged(before, belowOneBar()) == 0; }));
}

TEST_F(Window, FramingUndoesAPanAndAZoom) {
  const Pixels framed = finishedPicture();
  desktop.drag(kInPicture, kInPicture + glm::ivec2(40, 0), 3);
  const Pixels panned = finishedPicture();
  EXPECT_GT(shareChanged(framed, panned), 0.05);
  desktop.click(kInPicture, 4);
  EXPECT_GT(shareChanged(panned, finishedPicture()), 0.05);
  desktop.press("f");
  EXPECT_EQ(shareChanged(framed, finishedPicture()), 0);
}

TEST_F(Window, ThePictureFollowsTheWindowsSize) {
  const Pixels before = finishedPicture();
  desktop.resizeWindow({640, 200});
  EXPECT_GT(shareChanged(before, finishedPicture()), 0.05);
  desktop.resizeWindow({560, 300});
  EXPECT_EQ(shareChanged(before, finishedPicture()), 0);
}

TEST_F(Window, TheLabAddsDragsAndDeletesAPointAndLeavesTheHairAlone) {
  constexpr glm::ivec2 kAdded{330, 260}, kDragged{500, 270};
  const Pixels hair = finishedPicture();
  desktop.click(kLabTab);
  ASSERT_TRUE(eventually([&] { return titleHas("Curve lab (7 points)"); })) << desktop.windowTitle();
  const Pixels example = finishedPicture();

  desktop.click(kAdded);
  EXPECT_TRUE(eventually([&] { return titleHas("8 points"); }));
  const Pixels added = finishedPicture();
  EXPECT_GT(shareChanged(example, added), 0.005);
  desktop.drag(kAdded, kDragged);
  EXPECT_GT(shareChanged(added, finishedPicture()), 0.005);
  desktop.click(kDragged, 3);
  EXPECT_EQ(shareChanged(example, finishedPicture()), 0);

  desktop.press("l");
  EXPECT_EQ(shareChanged(hair, finishedPicture()), 0);
}

TEST_F(Window, RenderDrawsASavedSceneAsTheScreenshotShowsIt) {
  desktop.drag(kInPicture, kInPicture + glm::ivec2(80, 20));
  for (const auto& [keys, file] : {std::pair("ctrl+s", "hero.toml"), std::pair("F12", "hero.png")}) {
    desktop.press(keys);
    desktop.press("Return");
    const auto path = desktop.folder() / file;
    ASSERT_TRUE(eventually([&] { return std::filesystem::exists(path); })) << file;
  }
  Process render({RINGLET_PROGRAM, "render", "hero.toml", "-o", "again.png"}, {}, desktop.folder() / "render.log");
  eventually([&] { return render.exitCode().has_value(); });
  ASSERT_EQ(render.exitCode(), 0) << render.output();
  EXPECT_TRUE(contentsOf(desktop.folder() / "again.png") == contentsOf(desktop.folder() / "hero.png"));
}

TEST(WatchedFile, ShowsEachGoodSaveAndOutlivesABadOne) {
  const Desktop desktop({800, 600});
  const auto path = desktop.folder() / "hair.obj";
  const std::string lock = contentsOf(fixture("hair-meshes/lock_open_root.obj"));
  io::writeFile(path, lock);
  std::vector<std::string> command = viewerCommand();
  command.insert(command.end(), {"hair.obj", "--melanin", "0.1"});
  Process viewer = desktop.launch(command, {"RINGLET_GL_DEBUG=1"});
  const auto hair = [&] { return desktop.capture({252, 150}, {308, 150}); };
  const auto banner = [&] { return desktop.capture({270, 20}, {8, 40}); };
  const auto rest = [&] { EXPECT_TRUE(eventually([&] { return viewer.exitCode() || viewer.staysIdle(); })); };
  ASSERT_TRUE(eventually([&] { return !desktop.windowTitle().empty(); })) << viewer.output();
  rest();
  const Pixels first = hair(), clear = banner();

  std::ofstream(path) << "v 0 0 0\nf 1 2 9\n";
  EXPECT_TRUE(eventually([&] { return shareChanged(clear, banner()) > 0.9; }));
  EXPECT_EQ(shareChanged(first, hair()), 0);

  io::writeFile(path, contentsOf(fixture("hair-meshes/fork_open_root.obj")));  // by rename
  EXPECT_TRUE(eventually([&] { return shareChanged(clear, banner()) < 0.5; }));
  rest();
  EXPECT_GT(shareChanged(first, hair()), 0.002);
  EXPECT_FALSE(viewer.exitCode()) << viewer.output();
}

TEST(OldDriver, GetsOneClearMessage) {
  const Desktop desktop({800, 600});
  Process viewer = desktop.launch(viewerCommand(), {"MESA_GL_VERSION_OVERRIDE=3.3"});
  eventually([&] { return viewer.exitCode().has_value(); });
  EXPECT_EQ(viewer.exitCode(), 1);
  EXPECT_THAT(viewer.output(), HasSubstr("OpenGL 4.5"));
}

}  // namespace
}  // namespace ringlet::test
