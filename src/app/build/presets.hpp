#pragma once

#include <glm/mat4x4.hpp>

#include "app/settings/settings.hpp"

namespace ringlet {

// One head in a preset of several: an Instance whose files have yet to be read.
struct Member {
  std::string_view hair, head;
  glm::mat4 worldFromSource{1.f};
  Settings settings;
};

// A built-in scene, in metres with Y up.
struct Preset {
  std::string_view name;
  std::string_view hair, head;                 // files that assets/make_assets.py writes
  Settings settings;                           // its optional members stand in for those that the user leaves out
  std::vector<Member> (*members)() = nullptr;  // if there are several heads, in place of `hair` and `head`
};

std::vector<std::string_view> presetNames();  // the default first

// Throws UsageError for an unknown name.
const Preset& findPreset(std::string_view name);

}  // namespace ringlet
