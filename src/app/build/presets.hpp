#pragma once

#include <glm/mat4x4.hpp>

#include "app/settings/settings.hpp"
#include "ringlet/image.hpp"
#include "ringlet/scene.hpp"

namespace ringlet {

// One head in a preset of several.
struct Member {
  std::string_view hair, head;
  glm::mat4 worldFromMember{1.f};
  Settings settings;
};

// A built-in scene, in metres with Y up.
struct Preset {
  std::string_view name;
  std::string_view hair, head;                 // files that assets/make_assets.py writes
  std::vector<std::string_view> assignments;   // KEY=VALUE; they stand in for the settings that the user leaves out
  std::vector<Member> (*members)() = nullptr;  // if there are several heads, in place of `hair` and `head`
};

std::vector<std::string_view> presetNames();  // the default first

// Throws UsageError for an unknown name.
const Preset& findPreset(std::string_view name);

Settings settingsOf(const Preset& preset);

// The files that a Preset or a Member names, which are built in.
Scene readHairAsset(std::string_view name, bool flip);
Scene readHeadAsset(std::string_view name);

// The skies of assets/skies.py.
std::vector<std::string_view> skyNames();
SkyMap readSkyAsset(const std::string& name);

// A picture of assets/check.
Image readPictureAsset(std::string_view name);

}  // namespace ringlet
