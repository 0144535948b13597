#pragma once

#include "scene/build.hpp"

// The steps with which commands begin. The checks are quick, so that a slip shows before any long work.
namespace ringlet::cli {

// Throws Error if the file could not be written.
void checkOutput(const std::string& path);

// Throws UsageError for a curve type that is solved on the CPU alone.
void checkGpuCurve(const std::optional<std::string>& name);

// loadSources, with its warnings shown.
Sources load(const Settings& settings);

// buildScene, with a warning if there are fewer strands than were asked for.
Scene build(const Sources& sources, const Settings& settings);

}  // namespace ringlet::cli
