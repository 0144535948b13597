#include "scene/presets.hpp"

#include "groom/error.hpp"
#include "scene/text.hpp"

namespace ringlet {
namespace {

Preset hero() {
  Settings settings;
  settings.strands = 100'000;
  settings.segments = 85;
  settings.width = 1.2e-4f;
  settings.tipWidth = 0.6e-4f;
  settings.style = "wavy";
  settings.melanin = 0.62f;
  settings.redness = 0.7f;
  settings.variation = 0.7f;
  settings.tipFade = 0.4f;
  settings.roughness = 0.24f;
  settings.headColour = glm::vec3(0.47f, 0.45f, 0.44f);
  settings.azimuth = 35.f;
  settings.elevation = 6.f;
  settings.zoom = 1.15f;
  return {"hero", "long.obj", "bust.obj", settings};
}

std::span<const Preset> presets() {
  static const Preset all[] = {hero()};
  return all;
}

}  // namespace

std::vector<std::string_view> presetNames() {
  std::vector<std::string_view> names;
  for (const Preset& preset : presets()) names.push_back(preset.name);
  return names;
}

const Preset& findPreset(std::string_view name) {
  for (const Preset& preset : presets()) {
    if (preset.name == name) return preset;
  }
  throw UsageError("there is no preset '" + std::string(name) + "'; try " + listOf(presetNames()));
}

}  // namespace ringlet
