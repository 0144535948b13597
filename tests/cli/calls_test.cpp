// How the program answers a call: help, exit codes and messages.

#include "cli/program.hpp"

namespace ringlet::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

using Calls = Program;

TEST_F(Calls, HelpAndVersionAreResults) {
  EXPECT_THAT(succeed("--help"), AllOf(HasSubstr("convert"), HasSubstr("Examples")));
  EXPECT_THAT(succeed("render --help"), AllOf(HasSubstr("--accumulate"), HasSubstr("--tip-width")));
  EXPECT_EQ(succeed("help bench"), succeed("bench --help"));
  EXPECT_THAT(succeed("--version"), testing::MatchesRegex("ringlet [0-9.]+\n"));
  EXPECT_THAT(succeed("settings"), HasSubstr("hair.tip_width"));
}

TEST_F(Calls, AWrongCallExitsWith2) {
  expectFailure(2, "rendr", "'render'");
  expectFailure(2, "render", "--output");
  expectFailure(2, "render -o a.png --bogus", "--bogus");
  expectFailure(2, "render -o a.jpg", ".png");
  expectFailure(2, "render -o a.png --strands -5", "--strands");
  expectFailure(2, "render -o a.png --accumulate 0", "--accumulate");
  expectFailure(2, "render -o a.png --curve spiral", "spiral");
  expectFailure(2, "render -o a.png --set hair.widht=1", "hair.width");
  expectFailure(2, "render -o a.png lock.obj --preset hero", "not both");
  expectFailure(2, "bench --pipeline compute,raytrace", "raytrace");
  expectFailure(2, "convert -o a.xyz", "xyz");
  expectFailure(2, "convert -o a.hair --on gpu", "--on");
  expectFailure(2, "info", "FILE");
}

TEST_F(Calls, BadInputExitsWith1AndWritesNothing) {
  folder.write("notes.hair", "these are not strands\n");
  expectFailure(1, "render missing.obj -o a.png", "missing.obj");
  expectFailure(1, "render notes.hair -o a.png", "notes.hair");
  expectFailure(1, "render plate.obj -o a.png", "--head");
  expectFailure(1, "render lock.obj --head missing.obj -o a.png", "missing.obj");
  EXPECT_FALSE(std::filesystem::exists(folder / "a.png"));
}

TEST_F(Calls, OutputsAreCheckedBeforeAnythingIsRead) {
  expectFailure(1, "render missing.obj -o nowhere/a.png", "nowhere");
  expectFailure(1, "convert missing.obj -o nowhere/a.hair", "nowhere");
  expectFailure(1, "bench missing.obj --csv nowhere/a.csv", "nowhere");
}

TEST_F(Calls, OnlyDrawingNeedsOpenGL) {
  const std::string noDriver = "__EGL_VENDOR_LIBRARY_FILENAMES=none.json";
  expectFailure(1, "render lock.obj -o a.png", "OpenGL", noDriver);
  expectFailure(1, "bench lock.obj", "OpenGL", noDriver);
  expectFailure(1, "convert lock.obj --samples 2 --on compute -o a.hair", "OpenGL", noDriver);
  EXPECT_EQ(run("convert lock.obj --strands 10 --samples 2 -o a.hair", noDriver).status, 0);
  EXPECT_EQ(run("info lock.obj", noDriver).status, 0);
}

}  // namespace
}  // namespace ringlet::test
