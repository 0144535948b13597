#include "gl/program.hpp"

#include <fmt/format.h>

#include "gl/context.hpp"
#include "ringlet/error.hpp"

namespace ringlet::gl {
namespace {

GLenum stageOf(std::string_view path) {
  if (path.ends_with(".vert")) return GL_VERTEX_SHADER;
  if (path.ends_with(".tesc")) return GL_TESS_CONTROL_SHADER;
  if (path.ends_with(".tese")) return GL_TESS_EVALUATION_SHADER;
  if (path.ends_with(".geom")) return GL_GEOMETRY_SHADER;
  if (path.ends_with(".frag")) return GL_FRAGMENT_SHADER;
  return GL_COMPUTE_SHADER;
}

Handle compile(const std::string& path, const Defines& defines) {
  const ShaderSource source = assemble(path, defines);
  Handle shader(glCreateShader(stageOf(path)), [](GLuint name) { glDeleteShader(name); });
  const char* text = source.text.c_str();
  glShaderSource(shader.name(), 1, &text, nullptr);
  glCompileShader(shader.name());

  GLint compiled = 0;
  glGetShaderiv(shader.name(), GL_COMPILE_STATUS, &compiled);
  if (compiled) return shader;
  checkErrors();  // nothing compiles in a lost context
  char log[4096] = "";
  glGetShaderInfoLog(shader.name(), sizeof log, nullptr, log);
  std::string files;
  for (size_t i = 0; i < source.files.size(); ++i) files += fmt::format("\n  file {} is {}", i, source.files[i]);
  throw Error(fmt::format("{} cannot compile {}:\n{}{}", deviceName(), path, log, files));
}

Handle link(const ProgramSpec& spec) {
  Handle program(glCreateProgram(), [](GLuint name) { glDeleteProgram(name); });
  Defines defines = spec.defines;
  if (deviceName().starts_with("llvmpipe")) defines["LLVMPIPE"] = "1";
  for (const std::string& stage : spec.stages) glAttachShader(program.name(), compile(stage, defines).name());
  glLinkProgram(program.name());

  GLint linked = 0;
  glGetProgramiv(program.name(), GL_LINK_STATUS, &linked);
  if (linked) return program;
  checkErrors();
  char log[4096] = "";
  glGetProgramInfoLog(program.name(), sizeof log, nullptr, log);
  throw Error(fmt::format("{} cannot link {}:\n{}", deviceName(), spec.stages.back(), log));
}

}  // namespace

void Programs::use(const ProgramSpec& spec) {
  auto found = compiled_.find(spec);
  if (found == compiled_.end()) {
    constexpr size_t kMostKept = 200;  // dragging a curve's parameter makes new variants without end
    if (compiled_.size() >= kMostKept) compiled_.clear();
    found = compiled_.emplace(spec, link(spec)).first;
  }
  current_ = found->second.name();
  glUseProgram(current_);
}

void dispatch(size_t threads, size_t groupSize) {
  constexpr size_t kLongestRow = 65535;  // the least that OpenGL allows
  const size_t groups = (threads + groupSize - 1) / groupSize;
  const size_t rows = (groups + kLongestRow - 1) / kLongestRow;
  if (rows > 0) glDispatchCompute((groups + rows - 1) / rows, rows, 1);
}

}  // namespace ringlet::gl
