#include "viewer/drawing/timings.hpp"

#include <gtest/gtest.h>

#include "viewer/drawing/comparison.hpp"

namespace ringlet::viewer {
namespace {

double medianOf(const Timing& timing) { return totalMilliseconds(medianFrame(timing)); }

TEST(Timings, EachCombinationKeepsItsOwnMedian) {
  std::vector<Timing> timings;
  for (const double milliseconds : {900, 10, 12}) {
    record(timings, {"hybrid"}, 0, {{"raster", milliseconds}, {"shade", 1}});
    record(timings, {"linear"}, 0, {{"raster", milliseconds / 2}});
  }
  ASSERT_EQ(timings.size(), 2u);
  EXPECT_EQ(medianOf(timings[0]), 13);
  EXPECT_EQ(medianOf(timings[1]), 6);
}

TEST(Timings, FramesFromOtherConditionsAreNotMixedIn) {
  std::vector<Timing> timings;
  for (int i = 0; i < 5; ++i) record(timings, {"hybrid"}, 0, {{"raster", 10}});
  record(timings, {"hybrid"}, 1, {{"raster", 50}});
  ASSERT_EQ(timings.size(), 1u);
  EXPECT_EQ(medianOf(timings[0]), 50);
}

TEST(Comparison, LeavesOutFullDetailOnlyWhenLinesCannotHoldTheScene) {
  Settings settings;
  settings.segments = 100;
  const Loaded loaded = load(settings);
  const auto fullDetailCases = [&](int strands) {
    settings.strands = strands;
    return std::ranges::count(defaultCases(makeProject(settings, loaded).still.scene), Lod::Off, &BenchCase::lod);
  };
  EXPECT_EQ(fullDetailCases(1'200'000), 3);
  EXPECT_EQ(fullDetailCases(1'200'001), 0);
}

TEST(Comparison, TimesACrowdAgainstTheLinesOfOneHead) {
  const Settings settings{.preset = "crowd"};
  const Scene crowd = makeProject(settings, load(settings)).still.scene;
  EXPECT_EQ(defaultCases(crowd).back().pipeline, Pipeline::Lines);
  EXPECT_EQ(strandCount(baselineOf(crowd)), 100'000);
  EXPECT_EQ(placed<Solid>(baselineOf(crowd)).size(), 1u);
}

}  // namespace
}  // namespace ringlet::viewer
