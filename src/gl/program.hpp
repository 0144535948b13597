#pragma once

#include <glm/mat3x3.hpp>
#include <glm/mat4x4.hpp>

#include "gl/objects.hpp"
#include "gl/shader_source.hpp"

namespace ringlet::gl {

// Compiles each variant when it is first used.
class Programs {
 public:
  // Makes the program current. Throws Error, with the driver's log, if it does not compile.
  void use(const ProgramSpec& spec);

  // Sets a uniform of the current program, or does nothing if that has no use for it. T is the C++ type that matches
  // the shader's. Uniforms go by name because Intel's Windows driver misplaces explicit locations.
  template <class T>
  void set(const char* name, const std::type_identity_t<T>& value) const {
    setUniform(glGetUniformLocation(current_, name), value);
  }

 private:
  static void setUniform(GLint location, bool value) { glUniform1i(location, value); }
  static void setUniform(GLint location, int32_t value) { glUniform1i(location, value); }
  static void setUniform(GLint location, uint32_t value) { glUniform1ui(location, value); }
  static void setUniform(GLint location, float value) { glUniform1f(location, value); }
  static void setUniform(GLint location, glm::uvec2 value) { glUniform2uiv(location, 1, &value.x); }
  static void setUniform(GLint location, glm::uvec3 value) { glUniform3uiv(location, 1, &value.x); }
  static void setUniform(GLint location, glm::ivec3 value) { glUniform3iv(location, 1, &value.x); }
  static void setUniform(GLint location, glm::vec2 value) { glUniform2fv(location, 1, &value.x); }
  static void setUniform(GLint location, glm::vec3 value) { glUniform3fv(location, 1, &value.x); }
  static void setUniform(GLint location, glm::vec4 value) { glUniform4fv(location, 1, &value.x); }
  static void setUniform(GLint location, const glm::mat3& value) {
    glUniformMatrix3fv(location, 1, GL_FALSE, &value[0].x);
  }
  static void setUniform(GLint location, const glm::mat4& value) {
    glUniformMatrix4fv(location, 1, GL_FALSE, &value[0].x);
  }
  static void setUniform(GLint location, std::span<const uint32_t> values) {
    glUniform1uiv(location, static_cast<GLsizei>(values.size()), values.data());
  }

  GLuint current_ = 0;
  std::map<ProgramSpec, Handle> compiled_;
};

// Runs at least this many threads of a compute shader whose groups have `groupSize`. A row of groups is limited in
// length, so the shader numbers them by rows, and ignores the excess.
void dispatch(size_t threads, size_t groupSize);

}  // namespace ringlet::gl
