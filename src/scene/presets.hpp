#pragma once

#include "scene/settings.hpp"

namespace ringlet {

// A built-in scene, in metres with Y up.
struct Preset {
  std::string_view name;
  std::string_view hair, head;  // files that assets/make_assets.py writes
  Settings settings;            // its optional members stand in for those that the user leaves out
};

std::vector<std::string_view> presetNames();  // the default first

// Throws UsageError for an unknown name.
const Preset& findPreset(std::string_view name);

}  // namespace ringlet
