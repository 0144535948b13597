#pragma once

#include <map>
#include <string>
#include <vector>

namespace ringlet::gl {

using Defines = std::map<std::string, std::string>;

// One variant of a program: its stages, as paths under shaders/ whose extensions say which stage each is.
struct ProgramSpec {
  std::vector<std::string> stages;
  Defines defines;

  auto operator<=>(const ProgramSpec&) const = default;
};

struct ShaderSource {
  std::string text;
  std::vector<std::string> files;  // the driver's messages number them in this order
};

// One stage as complete GLSL: the version, the defines, and the file with each `#include "relative/path"` put in once.
// `#include NAME` takes its path, from shaders/, out of the defines. The files are built in; for trying changes without
// a build, those in the folder that RINGLET_SHADERS names take their place.
ShaderSource assemble(const std::string& stage, const Defines& defines);

}  // namespace ringlet::gl
