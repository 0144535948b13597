// The canvas with the real renderer, whose frames it must time one for one.
#include "viewer/drawing/canvas.hpp"

#include <gtest/gtest.h>

#include "gl/context.hpp"

namespace ringlet::viewer {
namespace {

TEST(Canvas, TimesEachFullFrameAndNoDraft) {
  const gl::HeadlessContext context;
  const Settings settings{.strands = 50, .segments = 4, .size = glm::ivec2(32)};
  const Document document = openDocument(makeProject(settings, load(settings)));
  Canvas canvas;
  std::vector<Timing> timings;
  for (double now = 0; canvas.due(document, now) < kNever; now += 1) {
    canvas.update(document, now, timings);
    gl::finish();
    if (canvas.lastFrame().draft < 1) {
      EXPECT_TRUE(timings.empty());
    }
  }
  ASSERT_EQ(timings.size(), 1u);
  EXPECT_EQ(timings[0].frames.size(), Renderer::kConverged);
  for (const auto& frame : timings[0].frames) EXPECT_GT(totalMilliseconds(frame), 0);
}

}  // namespace
}  // namespace ringlet::viewer
