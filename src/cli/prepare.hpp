#pragma once

#include "app/project.hpp"
#include "app/scene_file/given.hpp"

// The steps with which commands begin. The checks are quick, so that a slip shows before any long work.
namespace ringlet::cli {

// Throws Error if the file could not be written.
void checkOutput(const std::string& path);

// The same, and throws UsageError if the file would not be taken for a scene.
void checkSceneOutput(const std::string& path);

// Throws UsageError for a curve type that is solved on the CPU alone.
void checkGpuCurve(const std::optional<std::string>& name);

// `load`, with its progress and its warnings shown.
Loaded loadAloud(const Settings& settings, Hairless hairless = Hairless::Refused);

// makeProject, with a warning if stored strands are too few, or have too few points for their style.
Project build(const Settings& settings, const Loaded& loaded);

}  // namespace ringlet::cli
