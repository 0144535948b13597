#pragma once

#include <gmock/gmock.h>

#include <cstdlib>
#include <glm/gtc/color_space.hpp>
#include <glm/trigonometric.hpp>

#include "gl/context.hpp"
#include "ringlet/renderer.hpp"
#include "support/grooms.hpp"
#include "support/scenes.hpp"

namespace ringlet::test {

constexpr Pipeline kSplinePipelines[] = {Pipeline::Compute, Pipeline::Tessellation};

// Fails if there is no OpenGL, or if OpenGL reports any error.
class Gpu : public testing::Test {
 protected:
  void SetUp() override {
    static const gl::HeadlessContext context;
    ASSERT_TRUE(gl::debugRequested()) << "set RINGLET_GL_DEBUG, as ctest does";
    if (const char* driver = std::getenv("GALLIUM_DRIVER")) {
      ASSERT_THAT(gl::deviceName(), testing::StartsWith(driver));
    }
  }
  void TearDown() override { EXPECT_THAT(gl::takeErrors(), testing::IsEmpty()); }

  // One renderer serves every test, so that each shader is compiled once.
  static Renderer& renderer() {
    static Renderer shared;
    return shared;
  }

  static Image draw(const Scene& scene, const View& view, uint32_t frames = 1) {
    renderer().resetHistory();
    for (uint32_t frame = 0; frame < frames; ++frame) renderer().draw(scene, view, frame);
    return renderer().read();
  }
};

inline FlatScene sceneOf(const Groom& groom) { return {.grooms = {groom}, .lights = {{{0.3f, 0.6f, 0.75f}}}}; }

constexpr float kFrontFov = 20;

// How far from the origin a camera must be to see `span` units there, from the bottom of the picture to its top.
inline float distanceFor(float span) { return span / 2 / std::tan(glm::radians(kFrontFov / 2)); }

inline void lookFrom(View& view, glm::vec3 eye) { view.camera = cameraOf({.eye = eye, .fov = kFrontFov}, view.size); }

// Looks down -Z at the origin.
inline View frontView(int side, float span, Pipeline pipeline = Pipeline::Compute) {
  return {.camera = cameraOf({.eye = {0, 0, distanceFor(span)}, .fov = kFrontFov}, {side, side}),
          .size = {side, side},
          .pipeline = pipeline,
          .lod = Lod::Off,
          .tonemap = Tonemap::None,
          .background = glm::vec4(0)};
}

inline double alphaAt(const Image& image, int x, int y) { return image.rgba[4 * (y * image.width + x) + 3] / 255.; }

inline double summedAlpha(const Image& image) {
  double sum = 0;
  for (size_t i = 3; i < image.rgba.size(); i += 4) sum += image.rgba[i] / 255.;
  return sum;
}

// Linear, over a square of the picture given in shares of its size.
inline glm::vec3 meanColour(const Image& image, glm::vec2 middle, float reach) {
  const glm::ivec2 low = (middle - reach) * static_cast<float>(image.width);
  const glm::ivec2 high = (middle + reach) * static_cast<float>(image.width);
  glm::vec3 sum(0);
  for (int y = low.y; y < high.y; ++y) {
    for (int x = low.x; x < high.x; ++x) {
      const uint8_t* pixel = &image.rgba[size_t{4} * (y * image.width + x)];
      sum += glm::convertSRGBToLinear(glm::vec3(pixel[0], pixel[1], pixel[2]) / 255.f);
    }
  }
  return sum / static_cast<float>((high.x - low.x) * (high.y - low.y));
}

// A square across the line of sight.
inline Solid wall(glm::vec3 middle, float halfSide) {
  Mesh mesh{{}, {{0, 1, 3}, {0, 3, 2}}};
  for (int i = 0; i < 4; ++i)
    mesh.positions.push_back(middle + halfSide * glm::vec3(i & 1 ? 1 : -1, i & 2 ? 1 : -1, 0));
  return {std::make_shared<Mesh>(mesh)};
}

inline Groom wavyCurtain(uint32_t strands, float width = 3e-4f) {
  Groom groom = groomOf(grownShape(curtain(), strands, 40), width);
  groom.style = namedStyle("wavy", 1);
  return groom;
}

}  // namespace ringlet::test
