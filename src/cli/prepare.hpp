#pragma once

#include "app/build/build.hpp"

// The steps with which commands begin. The checks are quick, so that a slip shows before any long work.
namespace ringlet::cli {

// A flag, a --set or a FILE.
struct Assignment {
  const Setting* setting;
  std::string text;
};

struct Given {
  Settings settings;
  std::string sceneFile;  // empty if there was none
};

// Carries out the assignments in order, on top of the scene file if one is among the files.
Given givenBy(std::vector<Assignment> assignments);

// Throws Error if the file could not be written.
void checkOutput(const std::string& path);

// The same, and throws UsageError if the file would not be taken for a scene.
void checkSceneOutput(const std::string& path);

// Throws UsageError for a curve type that is solved on the CPU alone.
void checkGpuCurve(const std::optional<std::string>& name);

// loadSources, with its warnings shown.
Sources load(const Settings& settings, Hairless hairless = Hairless::Refused);

// buildScene, with a warning if stored strands are too few, or have too few points for their style.
Scene build(const Sources& sources, const Settings& settings);

}  // namespace ringlet::cli
