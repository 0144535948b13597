#include "cli/program.hpp"

namespace ringlet::test {
namespace {

using Frames = Program;

TEST_F(Frames, AFrameHasTheSameBytesInAnyRange) {
  const std::string render = "render --preset wind --strands 5000 --size 160x120 --accumulate 1 ";
  succeed(render + "--frames 0:3 -o all_%04d.png");
  succeed(render + "--frames 3:3 -o one_%d.png");
  EXPECT_TRUE(contents("all_0003.png") == contents("one_3.png"));
  EXPECT_FALSE(contents("all_0003.png") == contents("all_0000.png"));
}

TEST_F(Frames, HistoryChangesAFrameInTheSameWayInAnyRange) {
  const std::string render = "render --preset wind --strands 2000 --size 96x64 --accumulate 1 ";
  succeed(render + "--history 2 --frames 14:15 -o range_%d.png");
  succeed(render + "--history 2 --time 0.5 -o moment.png");
  succeed(render + "--time 0.5 -o lone.png");
  EXPECT_TRUE(contents("range_15.png") == contents("moment.png"));
  EXPECT_FALSE(contents("lone.png") == contents("moment.png"));
}

TEST_F(Frames, HistoryThatCannotShowGetsAWarning) {
  const Outcome outcome = run("render --strands 100 --size 16x16 --accumulate 2 --history 3 -o a.png");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.err, testing::HasSubstr("--accumulate 1"));
  expectFailure(2, "render --history -1 -o a.png", "--history");
  expectFailure(2, "render --time soon -o a.png", "--time");
}

TEST_F(Frames, BadRangesAndNamesAreWrongCalls) {
  expectFailure(2, "render --frames 2:1 -o a%d.png", "A:B");
  for (const std::string name : {"a.png", "a%s.png", "a%d%d.png", "a%%d.png", "a%d%"}) {
    expectFailure(2, "render --frames 0:1 -o " + name, "one number");
  }
}

}  // namespace
}  // namespace ringlet::test
