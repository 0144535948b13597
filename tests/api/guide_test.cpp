// Runs the C++ of docs/embedding.md, which CMake copies into the two files that are included here.

#include <EGL/egl.h>
#include <glad/gl.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>

#include "gl/context.hpp"
#include "gl/objects.hpp"
#include "guide_includes.inc"
#include "support/files.hpp"

namespace {

constexpr int myWidth = 64, myHeight = 48;

// How many of a texture's pixels have a value of this channel that passes the test.
template <class Test>
ptrdiff_t countPixels(unsigned texture, GLenum channel, Test passes) {
  std::vector<float> values(size_t{myWidth} * myHeight);
  glGetTextureImage(texture, 0, channel, GL_FLOAT, values.size() * sizeof(float), values.data());
  return std::ranges::count_if(values, passes);
}

// A fringe that hangs from the near edge of the triangle below.
std::vector<std::vector<glm::vec3>> fringe() {
  std::vector<std::vector<glm::vec3>> guides;
  for (const float z : {0.08f, 0.1f}) {
    for (const float x : {-0.06f, -0.02f, 0.02f, 0.06f})
      guides.push_back({{x, 0.1f, z}, {x, 0.05f, z + 0.04f}, {x, -0.1f, z + 0.05f}});
  }
  return guides;
}

TEST(Guide, ItsCodeRunsAndDrawsHair) {
  const ringlet::gl::HeadlessContext context;
  const auto glfwGetProcAddress = eglGetProcAddress;
  const std::vector<std::vector<glm::vec3>> myGuides = fringe();
  const std::vector<glm::vec3> myPositions{{-0.1f, 0.1f, 0.1f}, {0.1f, 0.1f, 0.1f}, {0, 0.1f, -0.1f}};
  const std::vector<glm::uvec3> myTriangles{{0, 1, 2}};
  const glm::mat4 myViewFromWorld = glm::lookAt(glm::vec3(0, 0, 0.7f), glm::vec3(0), glm::vec3(0, 1, 0));
  const glm::mat4 myClipFromView = glm::perspectiveFov<float>(0.6f, myWidth, myHeight, 0.1f, 10);
  const ringlet::gl::Texture depthBuffer(GL_TEXTURE_2D, GL_DEPTH_COMPONENT32F, {myWidth, myHeight, 1});
  const unsigned myDepthTexture = depthBuffer.name();
  const float far = 1;
  glClearTexImage(myDepthTexture, 0, GL_DEPTH_COMPONENT, GL_FLOAT, &far);

  const ringlet::test::Scratch scratch;
  std::filesystem::copy(ringlet::test::fixture("hair-meshes/lock_open_root.obj"), scratch / "bob.obj");
  const std::filesystem::path startedIn = std::filesystem::current_path();
  std::filesystem::current_path(scratch / "");
#include "guide_body.inc"
  std::filesystem::current_path(startedIn);

  EXPECT_GT(countPixels(hairColour, GL_ALPHA, [](float alpha) { return alpha > 0.9f; }), 100);
  EXPECT_GT(countPixels(hairDepth, GL_RED, [](float depth) { return depth < 1; }), 100);
  EXPECT_TRUE(glIsTexture(picture));
  const ringlet::Scene written = ringlet::readScene(scratch / "bob.ply").scene;
  EXPECT_EQ(ringlet::strandCount(written), 2000);
  EXPECT_EQ(ringlet::placed<ringlet::Groom>(scene).back().shadowGroup, 2);
  EXPECT_EQ(ringlet::placed<ringlet::Solid>(scene).size(), 1);
  EXPECT_EQ(ringlet::placed<ringlet::Light>(scene).size(), 4);
  EXPECT_TRUE(ringlet::placed<ringlet::Camera>(scene).empty());
}

}  // namespace
