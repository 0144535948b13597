// Devices, the check of a driver, and drivers that fail.
#include <nlohmann/json.hpp>

#include "cli/program.hpp"

namespace ringlet::test {
namespace {

using testing::HasSubstr;

TEST_F(Program, ListsDevicesAndRefusesAnAbsentOne) {
  const std::string name = nlohmann::json::parse(succeed("devices --json")).at(0).at("name");
  EXPECT_THAT(succeed("devices"), HasSubstr(name));
  expectFailure(1, "render lock.obj --device 99 -o out.png", "there is no device 99: 0 is " + name);
}

TEST_F(Program, SaysWhenASoftwareDriverDraws) {
  const Outcome outcome = run("render lock.obj --size 32x32 --accumulate 1 -o out.png", "LIBGL_ALWAYS_SOFTWARE=1");
  EXPECT_THAT(outcome.err, testing::AllOf(HasSubstr("a software driver"), HasSubstr("unset LIBGL_ALWAYS_SOFTWARE")));
}

TEST_F(Program, TheCheckPasses) {
  const auto report = nlohmann::json::parse(succeed("check --json"));
  EXPECT_EQ(report.at("passed"), true) << report.dump(1);
  EXPECT_GT(report.at("tests").size(), 20);
  EXPECT_GE(report.at("limits").at("MAX_TEXTURE_SIZE"), 16384);
  EXPECT_EQ(report.at("benchmark").at("frame_ms").size(), 3);
}

TEST_F(Program, TheCheckFindsABrokenShader) {
  std::filesystem::copy(RINGLET_SOURCE_DIR "/shaders", folder / "shaders", std::filesystem::copy_options::recursive);
  std::string shader = contents("shaders/curve/types/linear.glsl");
  folder.write("shaders/curve/types/linear.glsl", shader.replace(shader.find("+ t *"), 5, "+ t * t *"));
  const Outcome outcome = run("check --only curves", "RINGLET_SHADERS=shaders");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, HasSubstr("FAILED  linear, compute: off by"));
  EXPECT_THAT(outcome.out, testing::Not(HasSubstr("FAILED  hybrid")));
}

TEST_F(Program, ADriverThatFailsLeavesNoPicture) {
  folder.write("old.png", "as it was");
  for (const auto& [fault, words] : {std::pair("lost", "was lost"), {"memory", "has no room"}}) {
    for (const std::string name : {"new.png", "new.npz", "old.png"}) {
      expectFailure(1, "render lock.obj --size 32x32 -o " + name, words,
                    std::string("LD_PRELOAD='" RINGLET_FAULTY_DRIVER "' RINGLET_FAULT=") + fault);
    }
  }
  EXPECT_FALSE(std::filesystem::exists(folder / "new.png") || std::filesystem::exists(folder / "new.npz"));
  EXPECT_EQ(contents("old.png"), "as it was");
}

}  // namespace
}  // namespace ringlet::test
