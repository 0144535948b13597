// What examples/engine does, checked through the public headers and the shared library. The context and the loader
// are the host's own.

#include <EGL/egl.h>
#include <glad/gl.h>
#include <gtest/gtest.h>

#include <glm/gtc/constants.hpp>
#include <glm/gtc/matrix_transform.hpp>

#include "gl/context.hpp"
#include "ringlet/motion.hpp"
#include "ringlet/renderer.hpp"
#include "support/bend.hpp"

namespace ringlet {
namespace {

constexpr float kHeadSize = 0.2f;

Mesh roundHead() {
  constexpr uint32_t kRows = 16, kColumns = 32;
  Mesh mesh;
  for (uint32_t row = 0; row <= kRows; ++row) {
    for (uint32_t column = 0; column < kColumns; ++column) {
      const glm::vec2 angle = glm::vec2(row, column) * glm::pi<float>() / float{kRows};
      const float radius = kHeadSize / 2 * std::sin(angle.x);
      mesh.positions.emplace_back(radius * std::cos(angle.y), kHeadSize / 2 * std::cos(angle.x),
                                  radius * std::sin(angle.y));
      const uint32_t here = row * kColumns + column, next = row * kColumns + (column + 1) % kColumns;
      if (row > 0 && row < kRows) mesh.triangles.emplace_back(here, next, next + kColumns);
      if (row + 1 < kRows) mesh.triangles.emplace_back(here, next + kColumns, here + kColumns);
    }
  }
  return mesh;
}

// Root n has a triangle and a place in it that follow from its number, whatever the positions.
glm::vec3 placeOfRoot(size_t n, const Mesh& mesh, std::span<const glm::vec3> positions) {
  const glm::uvec3 triangle = mesh.triangles[n % mesh.triangles.size()];
  glm::vec2 place = glm::fract(glm::dvec2(0.7548776662, 0.5698402910) * static_cast<double>(n));
  if (place.x + place.y > 1) place = 1.f - place;
  return (1 - place.x - place.y) * positions[triangle.x] + place.x * positions[triangle.y] +
         place.y * positions[triangle.z];
}

// Thick red fur, bound to a head that bends and twists by 60 degrees in half a second.
struct FurredHead {
  explicit FurredHead(bool simulated) {
    Strands fur;
    for (size_t n = 0; n < 20000; ++n) {
      const glm::vec3 root = placeOfRoot(n, *mesh, mesh->positions), comb(0, -0.01f, 0);
      fur.add(std::array{root, 1.1f * root + comb, 1.2f * root + 3.f * comb});
    }
    skin = scene.add({"head", Solid{.mesh = mesh, .visible = false}});
    hair = scene.add({"fur", Groom{.shape = storedShape(fur),
                                   .fibre = {.colour = glm::vec3(0.8f, 0, 0)},
                                   .rootWidth = 2e-3f,
                                   .tipWidth = 2e-3f}});
    scene.add({"sun", Light{{0, 0.3f, 1}}});
    Animator animator;
    animator.bind(scene, hair, skin);
    if (simulated) animator.simulate(scene, hair, {}, {skin});
    for (int frame = 0; frame <= 15; ++frame) {
      const float angle = glm::radians(4.f * static_cast<float>(frame));
      test::movePoints(scene.get<Solid>(skin).points, mesh->positions,
                       [&](glm::vec3 p) { return test::bentAndTwisted(p, angle, angle); });
      animator.advance(scene, 1. / 30);
    }
  }

  std::span<const glm::vec3> positions() const { return scene.get<Solid>(skin).points.view(); }

  std::shared_ptr<const Mesh> mesh = std::make_shared<Mesh>(roundHead());
  Scene scene;
  NodeId skin, hair;
};

TEST(Engine, RootsStayInTheirPlacesUnderABendAndATwist) {
  for (const bool simulated : {false, true}) {
    const FurredHead head(simulated);
    const Strands strands = controlPoints(head.scene.get<Groom>(head.hair));
    float worst = 0, farthest = 0;
    for (size_t n = 0; n < strands.size(); ++n) {
      worst = std::max(worst, glm::distance(strands[n][0], placeOfRoot(n, *head.mesh, head.positions())));
      farthest = std::max(farthest, glm::distance(strands[n][0], placeOfRoot(n, *head.mesh, head.mesh->positions)));
    }
    EXPECT_GT(farthest, 0.1f * kHeadSize);
    EXPECT_LT(worst, 0.001f * kHeadSize);
  }
}

// A host that draws flat colours. Its objects go with its context.
class EngineFrame : public testing::Test {
 protected:
  static constexpr int kSide = 96;
  static constexpr glm::vec4 kGreen{0, 1, 0, 1}, kBlue{0, 0, 1, 1};

  EngineFrame() {
    loadOpenGl(eglGetProcAddress);
    GLuint framebuffer = 0, array = 0, buffer = 0;
    glCreateTextures(GL_TEXTURE_2D, 1, &colour_);
    glCreateTextures(GL_TEXTURE_2D, 1, &view_.hostDepth);
    glTextureStorage2D(colour_, 1, GL_RGBA32F, kSide, kSide);
    glTextureStorage2D(view_.hostDepth, 1, GL_DEPTH_COMPONENT32F, kSide, kSide);
    glCreateFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, colour_, 0);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, view_.hostDepth, 0);
    glViewport(0, 0, kSide, kSide);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    glCreateVertexArrays(1, &array);
    glBindVertexArray(array);
    glCreateBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glVertexAttribPointer(0, 4, GL_FLOAT, GL_FALSE, 0, nullptr);
    glEnableVertexAttribArray(0);
  }

  void drawMesh(std::span<const glm::vec3> positions, std::span<const glm::uvec3> triangles, glm::vec4 colour) const {
    std::vector<glm::vec4> corners;
    for (const glm::uvec3& triangle : triangles) {
      for (int i = 0; i < 3; ++i)
        corners.push_back(view_.camera.clipFromView * view_.camera.viewFromWorld *
                          glm::vec4(positions[triangle[i]], 1));
    }
    glUseProgram(flat_);
    glUniform4fv(0, 1, &colour.x);
    drawTriangles(corners);
  }

  // A triangle that covers all that lies below the middle of the picture, or above it.
  void drawWall(float z, float side, glm::vec4 colour) const {
    drawMesh(std::vector<glm::vec3>{{-9, 0, z}, {9, 0, z}, {0, 9 * side, z}}, std::array{glm::uvec3(0, 1, 2)}, colour);
  }

  void addHair(const Scene& scene) const {
    Renderer renderer;
    renderer.draw(scene, view_);
    glUseProgram(overlay_);
    glBindTextureUnit(0, renderer.colour());
    glBindTextureUnit(1, renderer.depth());
    drawTriangles({{-1, -1, 0, 1}, {3, -1, 0, 1}, {-1, 3, 0, 1}});
  }

  // The mean of a square of 8 pixels, so many pixels from the middle.
  glm::vec3 colourAt(int x, int y) const {
    std::array<glm::vec3, 64> pixels{};
    glGetTextureSubImage(colour_, 0, kSide / 2 + x - 4, kSide / 2 + y - 4, 0, 8, 8, 1, GL_RGB, GL_FLOAT, sizeof pixels,
                         pixels.data());
    glm::vec3 sum(0);
    for (const glm::vec3& pixel : pixels) sum += pixel;
    return sum / 64.f;
  }

  void expectHairAt(int x, int y) const {
    const glm::vec3 colour = colourAt(x, y);
    EXPECT_GT(colour.r, 0.03f);
    EXPECT_LT(std::max(colour.g, colour.b), 0.5f * colour.r);
  }

 private:
  static void drawTriangles(const std::vector<glm::vec4>& corners) {
    glBufferData(GL_ARRAY_BUFFER, std::span(corners).size_bytes(), corners.data(), GL_STREAM_DRAW);
    glDrawArrays(GL_TRIANGLES, 0, corners.size());
  }

  static GLuint programOf(const char* fragment) {
    constexpr const char* kVertex = "layout(location = 0) in vec4 corner; void main() { gl_Position = corner; }";
    const GLuint program = glCreateProgram();
    for (const GLenum stage : {GL_VERTEX_SHADER, GL_FRAGMENT_SHADER}) {
      const GLuint shader = glCreateShader(stage);
      const char* text[] = {"#version 450\n", stage == GL_VERTEX_SHADER ? kVertex : fragment};
      glShaderSource(shader, 2, text, nullptr);
      glCompileShader(shader);
      glAttachShader(program, shader);
    }
    glLinkProgram(program);
    return program;
  }

  gl::HeadlessContext context_;
  GLuint colour_ = 0;
  GLuint flat_ = programOf("layout(location = 0) uniform vec4 colour; out vec4 light; void main() { light = colour; }");
  GLuint overlay_ = programOf(R"(
    layout(binding = 0) uniform sampler2D colour;
    layout(binding = 1) uniform sampler2D depth;
    out vec4 light;
    void main() {
      light = texelFetch(colour, ivec2(gl_FragCoord), 0);
      gl_FragDepth = texelFetch(depth, ivec2(gl_FragCoord), 0).x;
    })");
  View view_{.camera = {glm::translate(glm::mat4(1), {0, 0, -1}), glm::perspective(0.4f, 1.f, 0.1f, 10.f)},
             .size = {kSide, kSide},
             .outputs = {.picture = false, .colour = true, .depth = true}};
};

TEST_F(EngineFrame, TheHostsObjectsHideTheHairAndTheHairHidesThem) {
  const FurredHead head(false);
  drawMesh(head.positions(), head.mesh->triangles, kBlue);
  drawWall(0.3f, -1, kGreen);
  drawWall(-0.3f, 1, kGreen);
  ASSERT_EQ(colourAt(0, 8), glm::vec3(kBlue));
  addHair(head.scene);

  EXPECT_EQ(colourAt(0, -4), glm::vec3(kGreen));  // the near wall, right up to its edge
  expectHairAt(0, 8);                             // over the host's own skin
  EXPECT_EQ(colourAt(-42, 42), glm::vec3(kGreen));
}

TEST_F(EngineFrame, TheHairsDepthSortsWhatTheHostDrawsAfterIt) {
  const FurredHead head(false);
  addHair(head.scene);
  drawWall(0.15f, -1, kGreen);
  drawWall(0.05f, 1, kBlue);

  EXPECT_EQ(colourAt(0, -8), glm::vec3(kGreen));
  expectHairAt(0, 8);
  EXPECT_EQ(colourAt(-42, 42), glm::vec3(kBlue));
}

}  // namespace
}  // namespace ringlet
