#pragma once

#include "app/project.hpp"

namespace ringlet {

// Which strands to make of a scene's grooms. By default, their control points.
struct ExportOptions {
  bool guides = false;       // a hair mesh's guides instead
  bool marksGuides = false;  // with attr::kGuide
  bool withGuides = false;   // those guides, marked, after the strands
  std::optional<float> simplify;
  std::optional<int> samples;        // the curve itself, after any simplifying
  std::optional<Pipeline> pipeline;  // which evaluates it, in the current OpenGL context; or else the CPU
};

// What writeStrands takes.
struct Export {
  Strands strands;  // of every groom, with the widths and colours that they are drawn in
  WriteOptions options;
  std::vector<std::string> warnings;
};

// `scene` is the project's at some moment. Throws Error if guides are wanted and no groom has any.
Export exportOf(const Scene& scene, const Project& project, const ExportOptions& options = {});

}  // namespace ringlet
