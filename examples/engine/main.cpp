// engine_example [FRAMES OUT.ppm]: a program with its own meshes, animation and framebuffer, to which Ringlet adds fur.
// It runs in a window until that is closed, or draws so many frames and saves the last.

#define GL_GLEXT_PROTOTYPES  // a program with a loader, such as glad, would use that
#define GLFW_INCLUDE_GLCOREARB
#include <GLFW/glfw3.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <fstream>
#include <glm/gtc/matrix_transform.hpp>
#include <iostream>
#include <ringlet/motion.hpp>
#include <ringlet/renderer.hpp>
#include <stdexcept>
#include <utility>

namespace {

using glm::vec2, glm::vec3;

constexpr int kWidth = 960, kHeight = 720;
constexpr uint32_t kRows = 40, kColumns = 64;  // of every mesh
constexpr vec3 kSun(-0.36f, 0.48f, 0.52f);
constexpr vec3 kEyes[] = {{-0.036f, 0.225f, 0.083f}, {0.036f, 0.225f, 0.083f}};

// A surface of revolution about Y, whose profile gives a radius and a height for each angle from 0 to pi.
template <class Profile>
ringlet::Mesh lathe(Profile profile) {
  ringlet::Mesh mesh;
  for (uint32_t i = 0; i < (kRows + 1) * kColumns; ++i) {
    const uint32_t row = i / kColumns, next = row * kColumns + (i + 1) % kColumns;
    const vec2 angles = glm::pi<float>() * vec2(row, 2 * (i % kColumns)) / vec2(kRows, kColumns);
    const vec2 ring = profile(angles.x);
    mesh.positions.emplace_back(ring.x * std::cos(angles.y), ring.y, ring.x * std::sin(angles.y));
    if (row < kRows) mesh.triangles.emplace_back(i, next, next + kColumns);
    if (row < kRows) mesh.triangles.emplace_back(i, next + kColumns, i + kColumns);
  }
  return mesh;
}

// The host's animation: a twist about Y, then a bend to the side.
vec3 danced(vec3 p, float time) {
  p = glm::rotate(glm::mat4(1), 2.6f * std::sin(2.1f * time) * p.y, {0, 1, 0}) * glm::vec4(p, 1);
  const float bend = 2.4f * std::sin(3.4f * time) * p.y;
  const vec2 spine = std::abs(bend) < 1e-3f ? vec2(0, 1) : vec2(1 - std::cos(bend), std::sin(bend)) / bend;
  return {spine.x * p.y + p.x * std::cos(bend), spine.y * p.y - p.x * std::sin(bend), p.z};
}

// A hair mesh: a guide at each vertex of the body, which rises and then droops, and a bundle on each of its quads.
ringlet::Groom furOn(const ringlet::Mesh& body) {
  ringlet::HairMesh fur;
  for (const vec3& root : body.positions) {
    const vec3 out = glm::normalize((root - vec3(0, 0.15f, 0)) * vec3(2.2f, 1, 2.2f));
    const float toFace = glm::length((root - (kEyes[0] + kEyes[1]) / 2.f) * vec3(0.7f, 1, 1));
    const float length = 0.008f + 0.092f * glm::smoothstep(0.03f, 0.12f, toFace);
    const auto at = [&](float s) { return root + length * s * ((1.1f - 0.45f * s) * out - vec3(0, 0.6f * s * s, 0)); };
    fur.guides.add(std::array{root, at(0.2f), at(0.4f), at(0.6f), at(0.8f), at(1)});
  }
  for (size_t i = 0; i < body.triangles.size(); i += 2) {
    fur.bundles.push_back({body.triangles[i].x, body.triangles[i].y, body.triangles[i].z, body.triangles[i + 1].z});
  }
  ringlet::Style style = ringlet::namedStyle("wavy", 1);
  style.clump = 0.35f;
  style.lengthVariation = 0.45f;
  return {.shape = ringlet::grownShape(fur, 100'000, 12),
          .style = style,
          .fibre = {.melanin = 0.5f, .redness = 1, .variation = 0.6f, .tipFade = 0.5f},
          .rootWidth = 2e-4f,
          .tipWidth = 4e-5f};
}

constexpr const char* kMeshVertex = R"(
  layout(location = 0) uniform mat4 clipFromWorld;
  layout(location = 0) in vec3 position;
  out vec3 world;
  void main() { world = position; gl_Position = clipFromWorld * vec4(position, 1); })";
constexpr const char* kMeshFragment = R"(
  layout(location = 1) uniform vec3 albedo;
  layout(location = 2) uniform vec3 sun;
  in vec3 world;
  out vec4 light;
  void main() { light = vec4(albedo * (0.2 + max(dot(normalize(cross(dFdx(world), dFdy(world))), sun), 0)), 1); })";
constexpr const char* kOverlayVertex = "void main() { gl_Position = vec4(4 * (gl_VertexID & ivec2(1, 2)) - 1, 0, 1); }";
constexpr const char* kOverlayFragment = R"(
  layout(binding = 0) uniform sampler2D colour;
  layout(binding = 1) uniform sampler2D depth;
  layout(location = 0) uniform float leastAlpha;
  out vec4 light;
  void main() {
    light = texelFetch(colour, ivec2(gl_FragCoord), 0);
    if (light.a < leastAlpha) discard;
    gl_FragDepth = texelFetch(depth, ivec2(gl_FragCoord), 0).x;
  })";

GLuint programOf(const char* vertex, const char* fragment) {
  const GLuint program = glCreateProgram();
  for (const GLenum stage : {GL_VERTEX_SHADER, GL_FRAGMENT_SHADER}) {
    const GLuint shader = glCreateShader(stage);
    const char* text[] = {"#version 450\n", stage == GL_VERTEX_SHADER ? vertex : fragment};
    glShaderSource(shader, 2, text, nullptr);
    glCompileShader(shader);
    glAttachShader(program, shader);
  }
  glLinkProgram(program);
  return program;
}

// The host's renderer, which blends in linear light and has a depth texture. Its objects go with the context.
struct Host {
  GLuint colour = 0, depth = 0, framebuffer = 0, array = 0, buffers[2] = {};
  GLuint meshes = programOf(kMeshVertex, kMeshFragment), overlay = programOf(kOverlayVertex, kOverlayFragment);

  Host() {
    glCreateTextures(GL_TEXTURE_2D, 1, &colour);
    glCreateTextures(GL_TEXTURE_2D, 1, &depth);
    glTextureStorage2D(colour, 1, GL_SRGB8_ALPHA8, kWidth, kHeight);
    glTextureStorage2D(depth, 1, GL_DEPTH_COMPONENT32F, kWidth, kHeight);
    glCreateFramebuffers(1, &framebuffer);
    glNamedFramebufferTexture(framebuffer, GL_COLOR_ATTACHMENT0, colour, 0);
    glNamedFramebufferTexture(framebuffer, GL_DEPTH_ATTACHMENT, depth, 0);
    glCreateBuffers(2, buffers);
    glCreateVertexArrays(1, &array);
    glBindVertexArray(array);
    glBindVertexBuffer(0, buffers[0], 0, sizeof(vec3));
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
    glVertexAttribFormat(0, 3, GL_FLOAT, GL_FALSE, 0);
    glEnableVertexAttribArray(0);
  }

  void begin(const ringlet::Camera& camera) const {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glViewport(0, 0, kWidth, kHeight);
    glEnable(GL_FRAMEBUFFER_SRGB);
    glEnable(GL_DEPTH_TEST);
    glClearColor(0.03f, 0.05f, 0.08f, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glProgramUniformMatrix4fv(meshes, 0, 1, GL_FALSE, &(camera.clipFromView * camera.viewFromWorld)[0][0]);
    glProgramUniform3fv(meshes, 2, 1, &kSun.x);
  }

  template <class Move>
  void draw(ringlet::Mesh mesh, vec3 albedo, Move move) const {
    for (vec3& position : mesh.positions) position = move(position);
    glNamedBufferData(buffers[0], std::span(mesh.positions).size_bytes(), mesh.positions.data(), GL_STREAM_DRAW);
    glNamedBufferData(buffers[1], std::span(mesh.triangles).size_bytes(), mesh.triangles.data(), GL_STREAM_DRAW);
    glUseProgram(meshes);
    glUniform3fv(1, 1, &albedo.x);
    glDrawElements(GL_TRIANGLES, 3 * mesh.triangles.size(), GL_UNSIGNED_INT, nullptr);
  }

  // Blends the hair's premultiplied colour over the frame, and keeps its depth for whatever the host draws next.
  void composite(const ringlet::Renderer& hair) const {
    glUseProgram(overlay);
    glBindTextureUnit(0, hair.colour());
    glBindTextureUnit(1, hair.depth());
    glDisable(GL_DEPTH_TEST);  // Ringlet has already tested the hair against our depth
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    glUniform1f(0, 0);
    glDrawArrays(GL_TRIANGLES, 0, 3);

    glEnable(GL_DEPTH_TEST);
    glBlendFunc(GL_ZERO, GL_ONE);  // depth alone, and only where the hair is dense
    glUniform1f(0, 0.5f);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glDisable(GL_BLEND);
  }

  void present(GLFWwindow* window) const {
    glm::ivec2 size;
    glfwGetFramebufferSize(window, &size.x, &size.y);
    glDisable(GL_FRAMEBUFFER_SRGB);
    glBlitNamedFramebuffer(framebuffer, 0, 0, 0, kWidth, kHeight, 0, 0, size.x, size.y, GL_COLOR_BUFFER_BIT, GL_LINEAR);
    glfwSwapBuffers(window);
  }

  void save(const std::string& path) const {
    std::vector<char> rgb(size_t{3} * kWidth * kHeight);
    glGetTextureImage(colour, 0, GL_RGB, GL_UNSIGNED_BYTE, rgb.size(), rgb.data());
    std::ofstream file(path, std::ios::binary);
    file << "P6\n" << kWidth << ' ' << kHeight << "\n255\n";
    for (size_t row = kHeight; row-- > 0;) file.write(&rgb[row * 3 * kWidth], 3 * kWidth);
    if (!file.flush()) throw std::runtime_error(path + ": cannot write");
  }
};

GLFWwindow* openWindow(bool shown) {
  if (!glfwInit()) throw std::runtime_error("no display");
  glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 4);
  glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 5);
  glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
  glfwWindowHint(GLFW_VISIBLE, shown);
  GLFWwindow* window = glfwCreateWindow(kWidth, kHeight, "Ringlet in an engine", nullptr, nullptr);
  if (!window) throw std::runtime_error("no OpenGL 4.5");
  glfwMakeContextCurrent(window);
  glfwSwapInterval(1);
  return window;
}

}  // namespace

int main(int argc, char** argv) try {
  const int frames = argc == 3 ? std::atoi(argv[1]) : 0;
  if (argc > 1 && frames < 1) throw std::runtime_error("usage: engine_example [FRAMES OUT.ppm]");
  GLFWwindow* window = openWindow(frames == 0);
  const Host host;
  const auto body = lathe([](float a) { return vec2(0.1f * std::sin(a), 0.15f + 0.15f * std::cos(a)); });
  const auto ball = lathe([](float a) { return vec2(std::sin(a), std::cos(a)); });
  const auto hoop = lathe([](float a) { return vec2(0.21f + 0.009f * std::sin(2 * a), 0.009f * std::cos(2 * a)); });

  // The host draws the body itself, so to Ringlet it is only a skin, a collider and a caster of shadows.
  ringlet::Scene scene{.ambient = vec3(0.25f)};
  const auto skin = scene.add({"body", ringlet::Solid{std::make_shared<ringlet::Mesh>(body)}});
  scene.get<ringlet::Solid>(skin).points = ringlet::Points(body.positions);
  scene.get<ringlet::Solid>(skin).visible = false;
  const auto fur = scene.add({"fur", furOn(body)});
  scene.add({"sun", ringlet::Light{kSun, vec3(1.6f)}});
  scene.add({"rim", ringlet::Light{{0.7f, 0.4f, -0.6f}, vec3(0.8f)}});
  ringlet::Animator animator;
  animator.bind(scene, fur, skin);
  animator.simulate(scene, fur, {.stiffness = 0.3f}, {skin});

  ringlet::loadOpenGl(glfwGetProcAddress);
  ringlet::Renderer renderer;
  const ringlet::View view{.camera = {glm::lookAt(vec3(0, 0.3f, 1.05f), vec3(0, 0.13f, 0), vec3(0, 1, 0)),
                                      glm::perspective(0.5f, float{kWidth} / kHeight, 0.1f, 10.f)},
                           .size = {kWidth, kHeight},
                           .lod = ringlet::Lod::Off,
                           .hostDepth = host.depth,
                           .outputs = {.picture = false, .colour = true, .depth = true}};
  double before = 0;
  for (int frame = 0; frames > 0 ? frame < frames : !glfwWindowShouldClose(window); ++frame) {
    const double now = frames > 0 ? frame / 30. : glfwGetTime();
    const auto dance = [&](vec3 p) { return danced(p, static_cast<float>(now)); };
    const glm::mat3 tilt = glm::rotate(glm::mat4(1), 0.25f, vec3(std::cos(3 * now), 0, std::sin(3 * now)));

    host.begin(view.camera);
    host.draw(body, {0.1f, 0.03f, 0.01f}, dance);
    host.draw(hoop, {0.05f, 0.5f, 0.6f}, [&](vec3 p) { return tilt * p + vec3(0, 0.08f, 0); });
    for (const vec3& eye : kEyes) {
      host.draw(ball, vec3(0.8f), [&](vec3 p) { return dance(eye + 0.027f * p); });
      host.draw(ball, vec3(0.01f),
                [&](vec3 p) { return dance(eye + vec3(-0.1f * eye.x, 0.002f, 0.018f) + 0.012f * p); });
    }

    std::ranges::transform(body.positions, scene.get<ringlet::Solid>(skin).points.edit().begin(), dance);
    animator.advance(scene, now - std::exchange(before, now));
    renderer.draw(scene, view);
    host.composite(renderer);
    host.present(window);
    glfwPollEvents();
  }
  if (frames > 0) host.save(argv[2]);
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
