#include "app/build/presets.hpp"

#include "app/build/crowd.hpp"
#include "app/text.hpp"
#include "ringlet/error.hpp"

namespace ringlet {
namespace {

constexpr std::string_view kMannequinGrey = "material.head_colour=0.47,0.45,0.44";

Preset hero() {
  return {"hero",
          "long.obj",
          "bust.obj",
          {"hair.strands=100000", "hair.segments=85", "hair.width=0.00012", "hair.tip_width=6e-05", "style.name=wavy",
           "material.melanin=0.62", "material.redness=0.7", "material.variation=0.7", "material.tip_fade=0.4",
           "material.roughness=0.24", kMannequinGrey, "camera.azimuth=35", "camera.elevation=6", "camera.zoom=1.15"}};
}

Preset bob() {
  return {"bob",
          "bob.obj",
          "bust.obj",
          {"hair.strands=90000", "hair.segments=28", "hair.width=0.00012", "hair.tip_width=8e-05",
           "style.name=straight", "style.clump=0.12", "style.flyaways=0.002", "style.flyaway_reach=0.007",
           "style.length_variation=0.03", "material.melanin=0.2", "material.redness=0.3", "material.variation=0.6",
           "material.roughness=0.2", kMannequinGrey, "camera.azimuth=24", "camera.elevation=4", "camera.zoom=0.9"}};
}

Preset ringlets() {
  return {"ringlets",
          "ringlets.obj",
          "bust.obj",
          {"hair.strands=70000", "hair.segments=96", "hair.width=0.00012", "hair.tip_width=7e-05",
           "style.name=ringlets", "style.curl=0.01", "style.curl_period=0.032", "style.curl_ramp=0.55",
           "style.frizz=0.0014", "style.clump=0.55", "material.colour=0.56,0.31,0.16", "material.variation=0.5",
           "material.roughness=0.25", kMannequinGrey, "camera.azimuth=20", "camera.elevation=4", "camera.zoom=0.98"}};
}

Preset afro() {
  return {"afro",
          "afro.obj",
          "bust.obj",
          {"hair.strands=90000", "hair.segments=56", "hair.width=0.00012", "hair.tip_width=8e-05", "style.name=coily",
           "style.frizz=0.003", "style.clump=0.45", "material.melanin=0.94", "material.redness=0.3",
           "material.variation=0.3", "material.roughness=0.35", kMannequinGrey, "camera.target=0,0.005,-0.01",
           "camera.azimuth=20", "camera.elevation=2", "camera.zoom=0.97"}};
}

Preset ponytail() {
  return {"ponytail",
          "ponytail.obj",
          "bust_with_tie.obj",
          {"hair.strands=80000",   "hair.segments=72",       "hair.width=0.00012",          "hair.tip_width=6e-05",
           "style.name=straight",  "style.wave=0.003",       "style.wave_ramp=1",           "style.frizz=0.002",
           "style.frizz_ramp=1",   "style.flyaway_ramp=1",   "style.length_variation=0.22", "material.melanin=0.78",
           "material.redness=0.6", "material.variation=0.6", "material.tip_fade=0.5",       "material.roughness=0.22",
           kMannequinGrey,         "camera.azimuth=72",      "camera.elevation=5",          "camera.zoom=0.9"}};
}

Preset fur() {
  return {"fur",
          "fur.obj",
          "ring.obj",
          {"hair.strands=160000", "hair.segments=8", "hair.width=0.00014", "hair.tip_width=3e-05", "style.name=fur",
           "style.clump=0.6", "material.colour=0.26,0.56,0.64", "material.variation=0.5", "material.tip_fade=0.7",
           "material.head_colour=0.06,0.2,0.25", "camera.azimuth=25", "camera.elevation=15", "camera.zoom=1.05"}};
}

Preset wind() {
  Preset preset = hero();
  preset.name = "wind";
  // From the front, so that the face stays clear.
  preset.assignments.insert(preset.assignments.end(),
                            {"motion.wind=1.3,0.1,-1.7", "camera.azimuth=22", "camera.zoom=1"});
  return preset;
}

Preset crowd() {
  return {.name = "crowd",
          .assignments = {"hair.strands=100000", "camera.fov=10", "camera.azimuth=0", "camera.elevation=1",
                          "camera.zoom=1.08"},
          .members = crowdMembers};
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

Settings settingsOf(const Preset& preset) { return assigned({.unitsPerMetre = 1.f}, preset.assignments); }

}  // namespace ringlet
