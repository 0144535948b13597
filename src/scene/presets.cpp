#include "scene/presets.hpp"

#include "groom/error.hpp"
#include "scene/text.hpp"

namespace ringlet {
namespace {

Preset hero() {
  Settings settings;
  settings.strands = 100'000;
  settings.segments = 85;
  settings.width = 1.1e-4f;
  settings.tipWidth = 0.8e-4f;
  settings.style = "wavy";
  settings.melanin = 0.55f;
  settings.redness = 0.5f;
  settings.variation = 0.25f;
  settings.tipFade = 0.2f;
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
