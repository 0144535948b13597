#include "recording.hpp"

#include <cstring>

#include "gl/context.hpp"
#include "gl/objects.hpp"
#include "io/bytes/file.hpp"
#include "ringlet/error.hpp"
#include "ringlet/load.hpp"
#include "ringlet/renderer.hpp"

namespace ringlet::look {
namespace {

constexpr GLuint kRecordingStorage = 7;

// From the uniforms that the renderer has left bound.
RecordedFrame lastFrame(const gl::Buffer& storage) {
  GLint uniforms = 0;
  glGetIntegeri_v(GL_UNIFORM_BUFFER_BINDING, shader::FRAME_UNIFORMS, &uniforms);
  shader::PackedFrame packed{};
  glGetNamedBufferSubData(uniforms, 0, sizeof packed, &packed);
  uint32_t count = 0;
  glGetNamedBufferSubData(storage.name(), 0, sizeof count, &count);
  RecordedFrame frame{std::vector<shader::PackedLight>(packed.lights), packed.directLights,
                      std::vector<glm::vec4>(count / 4)};
  glGetNamedBufferSubData(uniforms, sizeof packed, packed.lights * sizeof frame.lights[0], frame.lights.data());
  glGetNamedBufferSubData(storage.name(), sizeof count, count * sizeof(float), frame.numbers.data());
  return frame;
}

}  // namespace

Recording record(const std::vector<std::string>& settings) {
  static const gl::HeadlessContext context;
  static Renderer renderer;
  auto [scene, view, warnings] = loadScene({}, settings);
  view.outputs.colour = true;
  Recording recording{view.size.x, std::vector<glm::vec4>(static_cast<size_t>(view.size.x) * view.size.y)};
  const gl::Buffer storage(recording.pixels.size() * 256);
  storage.bindStorage(kRecordingStorage);
  for (uint32_t refinement = 1; refinement < Renderer::kConverged; ++refinement) {
    storage.fill(0, 1);
    renderer.draw(scene, view, refinement);
    if (refinement > 1) recording.frames.push_back(lastFrame(storage));  // the first draws two frames
  }
  glGetTextureImage(renderer.colour(), 0, GL_RGBA, GL_FLOAT, recording.pixels.size() * sizeof(glm::vec4),
                    recording.pixels.data());
  return recording;
}

std::vector<glm::vec4> readReference(const std::filesystem::path& path, int side) {
  const std::string bytes = io::readFile(path);
  const size_t row = side * sizeof(glm::vec4);
  if (bytes.size() < row * side) throw Error(path.string() + ": too short for its case's picture");
  std::vector<glm::vec4> pixels(static_cast<size_t>(side) * side);
  for (size_t y = 0; y < static_cast<size_t>(side); ++y)
    std::memcpy(&pixels[y * side], bytes.data() + bytes.size() - (y + 1) * row, row);
  return pixels;
}

}  // namespace ringlet::look
