// The tools over the picture, in the real window.
#include <gmock/gmock.h>

#include "io/bytes/file.hpp"
#include "io/formats/obj/obj_layers.hpp"
#include "support/contents.hpp"
#include "support/lock.hpp"
#include "window/desktop.hpp"

namespace ringlet::test {
namespace {

// With the side bar hidden, the picture is the whole window. The camera looks at the front of the lock's fork, and a
// unit there is 100 pixels.
constexpr glm::ivec2 kFork{280, 200};
constexpr glm::ivec2 kBesideLock{30, 200};

class PictureTools : public testing::Test {
 protected:
  PictureTools() { io::writeHairMesh(desktop.folder() / "lock.obj", forkedLock()); }

  void open(const std::string& file, std::vector<std::string> environment = {"RINGLET_GL_DEBUG=1"}) {
    // NOLINTNEXTLINE(modernize-make-unique): a Process cannot be moved
    viewer.reset(
        new Process(desktop.launch({RINGLET_PROGRAM, "view",  file,      "--size", "560x400", "--strands", "100",
                                    "--segments",    "4",     "--width", "0.01",   "--eye",   "0,0,2",     "--target",
                                    "0,0,0",         "--fov", "90",      "--up",   "y",       "--melanin", "0.2"},
                                   std::move(environment))));
    ASSERT_TRUE(eventually([&] { return desktop.windowTitle().find(file) != std::string::npos; })) << viewer->output();
    desktop.moveTo(kFork);
    desktop.press("h");
  }

  void quit() {
    desktop.press("ctrl+q");
    eventually([&] { return viewer->exitCode().has_value(); });
    EXPECT_EQ(viewer->exitCode(), 0) << viewer->output();
    EXPECT_THAT(viewer->output(), testing::Not(testing::HasSubstr("OpenGL error")));
  }

  // Clear of the buttons and the labels.
  Pixels finished(int left = 180, int width = 200) {
    desktop.moveTo(kBesideLock);
    EXPECT_TRUE(eventually([&] { return viewer->exitCode() || viewer->staysIdle(); }));
    return desktop.capture({left, 150}, {width, 140});
  }

  Desktop desktop{{800, 600}};
  std::unique_ptr<Process> viewer;
};

TEST_F(PictureTools, EditsOutliveALostContext) {
  const auto signal = desktop.folder() / "lost";
  open("lock.obj",
       {"LD_PRELOAD=" RINGLET_FAULTY_DRIVER, "RINGLET_FAULT=lost", "RINGLET_FAULT_FILE=" + signal.string()});
  desktop.press("e");
  finished();
  desktop.drag(kFork, kFork + glm::ivec2(75, -25));
  finished();
  io::writeFile(signal, "");
  desktop.drag(kBesideLock, kBesideLock + glm::ivec2(20, 0));
  ASSERT_TRUE(eventually([&] { return viewer->exitCode().has_value(); }));
  EXPECT_EQ(viewer->exitCode(), 1);
  EXPECT_THAT(viewer->output(),
              testing::ContainsRegex("was lost.*your unsaved edits are in .*lock-edited-rescued.obj"));
  const auto points = test::readContents(desktop.folder() / "lock-edited-rescued.obj").hairMesh().guides.points;
  EXPECT_TRUE(std::ranges::any_of(points, [](glm::vec3 point) {
    return glm::distance(point, {0.75f, 0.25f, 0}) < 1e-4f;
  }));
}

TEST_F(PictureTools, DragUndoDragSaveAndReopen) {
  const std::string artists = contentsOf(desktop.folder() / "lock.obj");
  open("lock.obj");
  desktop.press("e");
  const Pixels original = finished();
  desktop.drag(kFork, kFork + glm::ivec2(-80, 0));
  EXPECT_GT(shareChanged(original, finished()), 0.02);
  desktop.press("ctrl+z");
  EXPECT_EQ(shareChanged(original, finished()), 0);

  desktop.drag(kFork, kFork + glm::ivec2(75, -25));
  const Pixels edited = finished();
  EXPECT_GT(shareChanged(original, edited), 0.02);
  desktop.press("ctrl+m");
  desktop.press("Return");
  const auto path = desktop.folder() / "lock-edited.obj";
  ASSERT_TRUE(eventually([&] { return std::filesystem::exists(path); }));
  quit();

  EXPECT_EQ(contentsOf(desktop.folder() / "lock.obj"), artists);
  const auto before = forkedLock().guides.points, after = test::readContents(path).hairMesh().guides.points;
  ASSERT_EQ(after.size(), before.size());
  for (size_t i = 0; i < before.size(); ++i) {
    EXPECT_LT(glm::distance(after[i], before[i] == glm::vec3(0) ? glm::vec3(0.75f, 0.25f, 0) : before[i]), 1e-4f) << i;
  }

  open("lock-edited.obj");
  desktop.press("e");
  EXPECT_LT(shareChanged(edited, finished()), 0.002);
  quit();
}

TEST_F(PictureTools, TheSplitScreenChangesOnlyWhatIsRightOfItsDivider) {
  open("lock.obj");
  const Pixels left = finished(180, 90), right = finished(290, 90);
  desktop.press("s");
  EXPECT_EQ(shareChanged(left, finished(180, 90)), 0);
  EXPECT_GT(shareChanged(right, finished(290, 90)), 0.02);
  desktop.drag(kFork, kFork + glm::ivec2(150, 0));
  EXPECT_EQ(shareChanged(right, finished(290, 90)), 0);
  quit();
}

}  // namespace
}  // namespace ringlet::test
