#include "ringlet/hair.hpp"

#include <EGL/egl.h>
#include <glad/gl.h>
#include <gtest/gtest.h>

#include <cmath>

#include "gl/context.hpp"

namespace ringlet {
namespace {

// The context and the loader here are the caller's own: the shared library hides its copies.
struct Embedded : testing::Test {
  gl::HeadlessContext context;
  Hair hair{eglGetProcAddress};

  Embedded() {
    hair.set("hair.strands", "500");
    hair.loadPreset("bob");
  }

  std::vector<uint8_t> picture() {
    hair.draw(64, 48);
    return hair.pixels();
  }
};

TEST_F(Embedded, ADistantTargetDoesNotCutAwayTheHair) {
  hair.setCamera({.eye = {0, 0, 1}, .target = {0, 0, 0}});
  const auto near = picture();
  hair.setCamera({.eye = {0, 0, 1}, .target = {0, 0, -1e5f}});
  EXPECT_EQ(picture(), near);
  hair.setCamera({.eye = {0, 0, 1}, .target = {0, 0, 2}});
  EXPECT_NE(picture(), near);
}

TEST_F(Embedded, DrawingLeavesTheStateThatTheHeaderPromises) {
  const GLenum features[] = {GL_BLEND,      GL_CULL_FACE,    GL_FRAMEBUFFER_SRGB, GL_RASTERIZER_DISCARD,
                             GL_DEPTH_TEST, GL_SCISSOR_TEST, GL_STENCIL_TEST};
  for (const GLenum feature : features) glEnable(feature);
  glDepthFunc(GL_GREATER);
  glDepthMask(GL_FALSE);
  hair.draw(16, 16);
  for (const GLenum feature : features) EXPECT_FALSE(glIsEnabled(feature)) << feature;
  for (const auto& [name, promised] : {std::pair{GL_DEPTH_FUNC, GL_LESS},
                                       {GL_DEPTH_WRITEMASK, GL_TRUE},
                                       {GL_CLIP_DEPTH_MODE, GL_NEGATIVE_ONE_TO_ONE}}) {
    GLint value = 0;
    glGetIntegerv(name, &value);
    EXPECT_EQ(value, promised) << name;
  }
}

TEST_F(Embedded, SettingsCameraAndTimeChangeThePictureAndCanBeUndone) {
  const auto plain = picture();
  ASSERT_EQ(plain.size(), 64u * 48 * 4);
  GLint width = 0;
  glGetTextureLevelParameteriv(hair.texture(), 0, GL_TEXTURE_WIDTH, &width);
  EXPECT_EQ(width, 64);
  GLint format = 0;
  glGetTextureLevelParameteriv(hair.texture(), 0, GL_TEXTURE_INTERNAL_FORMAT, &format);
  EXPECT_EQ(format, GL_RGBA8);

  hair.refine(2);
  EXPECT_NE(hair.pixels(), plain);

  hair.set("material.colour", "0,1,0");
  EXPECT_NE(picture(), plain);
  hair.reset("material.colour");
  EXPECT_EQ(picture(), plain);

  hair.setCamera({.eye = {2, 0, 0}});
  EXPECT_NE(picture(), plain);
  hair.resetCamera();
  EXPECT_EQ(picture(), plain);

  hair.set("motion.wind", "5,0,0");
  const auto start = picture();
  hair.setTime(0.2);
  EXPECT_NE(picture(), start);
}

TEST_F(Embedded, UsesHistoryOnlyWhenAsked) {
  const auto plain = picture();
  EXPECT_EQ(picture(), plain);
  hair.set("picture.temporal", "true");
  const auto first = picture();
  EXPECT_NE(picture(), first);
  hair.reset("picture.temporal");
  EXPECT_EQ(picture(), plain);
}

TEST_F(Embedded, BadInputThrowsAndChangesNothing) {
  EXPECT_THROW(hair.pixels(), std::logic_error);
  const auto plain = picture();

  EXPECT_THROW(hair.set("hair.strand", "1"), std::runtime_error);
  EXPECT_THROW(hair.set("hair.strands", "-1"), std::runtime_error);
  EXPECT_THROW(hair.set("hair.curve", "natural"), std::runtime_error);
  EXPECT_THROW(hair.set("scene.heads", "missing.obj"), std::runtime_error);
  EXPECT_THROW(hair.loadPreset("missing"), std::runtime_error);
  EXPECT_THROW(hair.loadFiles({"missing.obj"}), std::runtime_error);
  EXPECT_THROW(hair.loadScene("missing.toml"), std::runtime_error);
  EXPECT_THROW(hair.setCamera({.eye = {0, 0, 0}}), std::runtime_error);
  EXPECT_THROW(hair.setCamera({.fov = NAN}), std::runtime_error);
  EXPECT_THROW(hair.setTime(-1), std::runtime_error);
  EXPECT_THROW(hair.draw(0, 48), std::runtime_error);
  EXPECT_EQ(picture(), plain);
}

}  // namespace
}  // namespace ringlet
