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

TEST_F(Frames, BadRangesAndNamesAreWrongCalls) {
  expectFailure(2, "render --frames 2:1 -o a%d.png", "A:B");
  for (const std::string name : {"a.png", "a%s.png", "a%d%d.png", "a%%d.png", "a%d%"}) {
    expectFailure(2, "render --frames 0:1 -o " + name, "one number");
  }
}

}  // namespace
}  // namespace ringlet::test
