// The renderer as another program sees it: through the shared library, whose loader is its own.
#include "ringlet/renderer.hpp"

#include <EGL/egl.h>
#include <gmock/gmock.h>

#include <cstdio>
#include <cstdlib>

#include "gl/context.hpp"
#include "ringlet/error.hpp"

namespace ringlet {
namespace {

[[noreturn]] void makeRendererAndExit() {
  try {
    const Renderer renderer;
  } catch (const UsageError& error) {
    std::fputs(error.what(), stderr);
  }
  std::_Exit(0);
}

// In a new process, since other tests load OpenGL.
TEST(PublicRenderer, SaysSoIfOpenGlWasNotLoaded) {
  GTEST_FLAG_SET(death_test_style, "threadsafe");
  EXPECT_EXIT(makeRendererAndExit(), testing::ExitedWithCode(0), "call ringlet::loadOpenGl first");
}

TEST(PublicRenderer, DrawsOnceOpenGlIsLoadedAndWhileAContextIsCurrent) {
  {
    const gl::HeadlessContext context;
    EXPECT_THROW(loadOpenGl(nullptr), UsageError);
    loadOpenGl(eglGetProcAddress);
    Renderer renderer;
    renderer.draw({}, {.camera = cameraOf(LookAt{}, {1, 1}), .size = {1, 1}, .background = {1, 0, 1, 1}});
    EXPECT_THAT(renderer.read().rgba, testing::ElementsAre(255, 0, 255, 255));
    EXPECT_GT(renderer.gpuBytes(), 0);
  }
  EXPECT_THAT([] { const Renderer renderer; },
              testing::ThrowsMessage<UsageError>(testing::HasSubstr("no OpenGL context")));
}

}  // namespace
}  // namespace ringlet
