#include "app/build/presets.hpp"

#include "app/build/crowd.hpp"
#include "app/text.hpp"
#include "ringlet/error.hpp"

namespace ringlet {
namespace {

constexpr glm::vec3 kMannequinGrey(0.47f, 0.45f, 0.44f);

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
  settings.headColour = kMannequinGrey;
  settings.azimuth = 35.f;
  settings.elevation = 6.f;
  settings.zoom = 1.15f;
  return {"hero", "long.obj", "bust.obj", settings};
}

Preset bob() {
  Settings settings;
  settings.strands = 90'000;
  settings.segments = 28;
  settings.width = 1.2e-4f;
  settings.tipWidth = 0.8e-4f;
  settings.style = "straight";
  settings.clump = 0.12f;
  settings.flyaways = 0.002f;
  settings.flyawayReach = 0.007f;
  settings.lengthVariation = 0.03f;
  settings.melanin = 0.2f;
  settings.redness = 0.3f;
  settings.variation = 0.6f;
  settings.roughness = 0.2f;
  settings.headColour = kMannequinGrey;
  settings.azimuth = 24.f;
  settings.elevation = 4.f;
  settings.zoom = 0.9f;
  return {"bob", "bob.obj", "bust.obj", settings};
}

Preset ringlets() {
  Settings settings;
  settings.strands = 70'000;
  settings.segments = 96;
  settings.width = 1.2e-4f;
  settings.tipWidth = 0.7e-4f;
  settings.style = "ringlets";
  settings.curl = 0.01f;
  settings.curlPeriod = 0.032f;
  settings.curlRamp = 0.55f;
  settings.frizz = 0.0014f;
  settings.clump = 0.55f;
  settings.colour = glm::vec3(0.4f, 0.18f, 0.05f);
  settings.variation = 0.5f;
  settings.roughness = 0.25f;
  settings.headColour = kMannequinGrey;
  settings.azimuth = 20.f;
  settings.elevation = 4.f;
  settings.zoom = 0.98f;
  return {"ringlets", "ringlets.obj", "bust.obj", settings};
}

Preset afro() {
  Settings settings;
  settings.strands = 90'000;
  settings.segments = 56;
  settings.width = 1.2e-4f;
  settings.tipWidth = 0.8e-4f;
  settings.style = "coily";
  settings.frizz = 0.003f;
  settings.clump = 0.45f;
  settings.melanin = 0.94f;
  settings.redness = 0.3f;
  settings.variation = 0.3f;
  settings.roughness = 0.35f;
  settings.headColour = kMannequinGrey;
  settings.target = glm::vec3(0.f, 0.005f, -0.01f);
  settings.azimuth = 20.f;
  settings.elevation = 2.f;
  settings.zoom = 0.97f;
  return {"afro", "afro.obj", "bust.obj", settings};
}

Preset ponytail() {
  Settings settings;
  settings.strands = 80'000;
  settings.segments = 72;
  settings.width = 1.2e-4f;
  settings.tipWidth = 0.6e-4f;
  settings.style = "straight";
  settings.wave = 0.003f;
  settings.waveRamp = 1.f;
  settings.frizz = 0.002f;
  settings.frizzRamp = 1.f;
  settings.flyawayRamp = 1.f;
  settings.lengthVariation = 0.22f;
  settings.melanin = 0.78f;
  settings.redness = 0.6f;
  settings.variation = 0.6f;
  settings.tipFade = 0.5f;
  settings.roughness = 0.22f;
  settings.headColour = kMannequinGrey;
  settings.azimuth = 72.f;
  settings.elevation = 5.f;
  settings.zoom = 0.9f;
  return {"ponytail", "ponytail.obj", "bust_with_tie.obj", settings};
}

Preset fur() {
  Settings settings;
  settings.strands = 160'000;
  settings.segments = 8;
  settings.width = 1.4e-4f;
  settings.tipWidth = 0.3e-4f;
  settings.style = "fur";
  settings.clump = 0.6f;
  settings.colour = glm::vec3(0.12f, 0.42f, 0.5f);
  settings.variation = 0.5f;
  settings.tipFade = 0.7f;
  settings.headColour = glm::vec3(0.06f, 0.2f, 0.25f);
  settings.azimuth = 25.f;
  settings.elevation = 15.f;
  settings.zoom = 1.05f;
  return {"fur", "fur.obj", "ring.obj", settings};
}

Preset wind() {
  Preset preset = hero();
  preset.name = "wind";
  preset.settings.wind = glm::vec3(1.3f, 0.1f, -1.7f);  // from the front, so that the face stays clear
  preset.settings.azimuth = 22.f;
  preset.settings.zoom = 1.f;
  return preset;
}

Preset crowd() {
  Settings settings;
  settings.strands = 100'000;
  settings.fov = 10.f;
  settings.azimuth = 0.f;
  settings.elevation = 1.f;
  settings.zoom = 1.08f;
  return {.name = "crowd", .settings = settings, .members = crowdMembers};
}

std::span<const Preset> presets() {
  static const Preset all[] = {hero(), bob(), ringlets(), afro(), ponytail(), fur(), wind(), crowd()};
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
