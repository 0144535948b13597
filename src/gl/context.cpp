#include "gl/context.hpp"

#include <fmt/format.h>
#include <glad/gl.h>

#include <cstdlib>
#include <utility>

#include "ringlet/error.hpp"

namespace ringlet::gl {
namespace {

std::vector<std::string> errors;

void GLAD_API_PTR onDebugMessage(GLenum /*source*/, GLenum type, GLuint /*id*/, GLenum /*severity*/, GLsizei /*length*/,
                                 const GLchar* message, const void* /*user*/) {
  if (type != GL_DEBUG_TYPE_ERROR && type != GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR) return;
  fmt::print(stderr, "OpenGL error: {}\n", message);
  errors.emplace_back(message);
}

std::string stringOf(GLenum name) {
  const GLubyte* text = glGetString(name);
  return text ? reinterpret_cast<const char*>(text) : "an unknown driver";
}

[[noreturn]] void failAsLost() {
  throw DeviceError(
      "the OpenGL context was lost: the graphics driver has reset the GPU, perhaps because a frame took too long; try "
      "fewer strands or a smaller picture");
}

}  // namespace

void loadFunctions(Function (*addressOf)(const char*)) {
  const int version = gladLoadGL(addressOf);
  if (version == 0) throw Error("Ringlet needs OpenGL 4.5, and no OpenGL driver answers");
  if (!GLAD_GL_VERSION_4_5) {
    throw Error(fmt::format("Ringlet needs OpenGL 4.5, but {} offers {}", deviceName(), stringOf(GL_VERSION)));
  }
  if (debugRequested()) {
    glEnable(GL_DEBUG_OUTPUT);
    glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
    glDebugMessageCallback(onDebugMessage, nullptr);
  }
}

void checkContext() {
  if (!GLAD_GL_VERSION_4_5) throw UsageError("OpenGL has not been loaded: call ringlet::loadOpenGl first");
  // A lost context has no version either.
  if (glGetGraphicsResetStatus() != GL_NO_ERROR) failAsLost();
  if (glGetString(GL_VERSION)) return;
  if (glGetError() == GL_CONTEXT_LOST) failAsLost();
  throw UsageError("no OpenGL context is current on this thread");
}

unsigned checkErrors(size_t bytes) {
  constexpr int kMostErrors = 16;  // a driver may keep one of each kind, and one that is broken never stops
  const GLenum first = glGetError();
  bool full = false;
  GLenum error = first;
  for (int i = 0; error != GL_NO_ERROR && i < kMostErrors; ++i, error = glGetError()) {
    if (error == GL_CONTEXT_LOST) failAsLost();
    full |= error == GL_OUT_OF_MEMORY;
  }
  if (glGetGraphicsResetStatus() != GL_NO_ERROR) failAsLost();
  if (full && bytes > 0)
    throw Error(fmt::format("the graphics driver has no room for another {} MB", bytes / 1000000 + 1));
  if (full) throw Error("the graphics driver ran out of memory");
  return first;
}

std::string driverVersion() { return stringOf(GL_VERSION); }

std::string deviceName() { return stringOf(GL_RENDERER); }

bool isSoftwareDriver() {
  const std::string name = deviceName();
  return name.find("llvmpipe") != name.npos || name.find("softpipe") != name.npos ||
         name.find("SwiftShader") != name.npos || name.find("Basic Render Driver") != name.npos;
}

bool debugRequested() { return std::getenv("RINGLET_GL_DEBUG") != nullptr; }

std::vector<std::string> takeErrors() { return std::exchange(errors, {}); }

void finish() {
  glFinish();
  checkErrors();
}

}  // namespace ringlet::gl
