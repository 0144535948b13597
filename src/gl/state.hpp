#pragma once

#include <glad/gl.h>

#include <array>
#include <vector>

namespace ringlet::gl {

// Sets the state that Ringlet's passes start from, and puts the caller's back when it dies. That state is OpenGL's
// default, except that clip space has depths from 0 to 1.
class ScopedState {
 public:
  ScopedState();
  ~ScopedState();
  ScopedState(const ScopedState&) = delete;
  ScopedState& operator=(const ScopedState&) = delete;

  // How many of each the passes may use.
  static constexpr GLuint kTextureUnits = 16;
  static constexpr GLuint kDrawBuffers = 2;

 private:
  // The fields' initial values are those that the passes start from.
  struct Snapshot {
    std::vector<GLenum> enabled;
    std::vector<GLint> pixelStore;  // empty for the defaults
    std::array<GLint, kTextureUnits> samplers{};
    std::array<bool, kDrawBuffers> blending{};
    std::array<std::array<GLboolean, 4>, kDrawBuffers> colourMasks{{{1, 1, 1, 1}, {1, 1, 1, 1}}};
    bool scissorTest = false;
    std::array<GLint, 4> scissorBox{};
    std::array<GLfloat, 4> viewport{};
    std::array<GLdouble, 2> depthRange{0, 1};
    std::array<GLint, 2> polygonMode{GL_FILL, GL_FILL};
    GLfloat lineWidth = 1;
    GLint depthMask = GL_TRUE, depthFunction = GL_LESS;
    GLint frontFace = GL_CCW, culledFace = GL_BACK;
    GLint clipOrigin = GL_LOWER_LEFT, clipDepth = GL_ZERO_TO_ONE;
    GLint patchVertices = 1;
    GLint drawFramebuffer = 0, readFramebuffer = 0, program = 0, vertexArray = 0, packBuffer = 0, unpackBuffer = 0;
  };

  static Snapshot current();
  static void apply(const Snapshot& state);

  Snapshot callers_;
};

// Turns off blending, culling and every test, turns on the masks, and resets the depth function and the faces.
void resetFixedFunctions();

}  // namespace ringlet::gl
