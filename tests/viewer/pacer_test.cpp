#include "viewer/drawing/pacer.hpp"

#include <gtest/gtest.h>

namespace ringlet::viewer {
namespace {

constexpr double kBudget = 0.1;

// Drags for a while on a machine whose frames cost a fixed part and a part for the strands. Returns the last frame.
Frame drag(Pacer& pacer, double fixedCost, double strandCost) {
  Frame frame;
  for (int step = 0; step < 30; ++step) {
    pacer.noteInput(step, true);
    pacer.noteChange(step);
    frame = pacer.take();
    pacer.noteCost(frame, fixedCost + frame.draft * strandCost);
  }
  return frame;
}

TEST(Pacer, DraftsSettleAtTheBudget) {
  for (const float firstDraft : {0.1f, 1.f}) {
    Pacer pacer(kBudget, firstDraft, 4);
    EXPECT_NEAR(0.04 + drag(pacer, 0.04, 0.5).draft * 0.5, kBudget, 0.005);
  }
}

TEST(Pacer, AFastMachineStopsDrafting) {
  Pacer pacer(kBudget, 0.1f, 4);
  EXPECT_EQ(drag(pacer, 0.001, 0.004).draft, 1);
  EXPECT_EQ(pacer.due(), 0);
}

TEST(Pacer, SlowFramesWaitForThePauseAfterADrag) {
  Pacer pacer(kBudget, 0.1f, 4);
  drag(pacer, 0, 1);
  EXPECT_EQ(pacer.due(), kNever);
  pacer.noteInput(29, false);
  EXPECT_GT(pacer.due(), 29);
  EXPECT_LT(pacer.due(), 30);
}

TEST(Pacer, RefinesInOrderThenRestsUntilAChange) {
  Pacer pacer(kBudget, 0.1f, 4);
  EXPECT_LT(pacer.take().draft, 1);
  for (uint32_t refinement = 0; refinement < 4; ++refinement) {
    ASSERT_LT(pacer.due(), kNever);
    const Frame frame = pacer.take();
    EXPECT_EQ(frame.draft, 1);
    EXPECT_EQ(frame.refinement, refinement);
  }
  pacer.noteInput(5, false);
  EXPECT_EQ(pacer.due(), kNever);
  pacer.noteChange(6);
  EXPECT_LE(pacer.due(), 6);
  EXPECT_EQ(pacer.take().refinement, 0u);
}

}  // namespace
}  // namespace ringlet::viewer
