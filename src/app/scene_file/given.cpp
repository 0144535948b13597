#include "app/scene_file/given.hpp"

#include <algorithm>

#include "app/build/layers.hpp"
#include "app/scene_file/scene_file.hpp"
#include "ringlet/error.hpp"

namespace ringlet {
namespace {

// Takes from a scene file's settings all that would hide or undo the flags, so that each flag has its usual effect.
void clearForFlags(Settings& scene, std::span<const Assignment> assignments) {
  Settings flags;
  for (const auto& [setting, text] : assignments) setting->set(flags, text);

  giveWay(scene, flags);
  if (!sameOrbit(flags, {})) scene.eye.reset();
  if (flags.preset) {
    scene.files.clear();
    scene.grooms.clear();
  }
  if (!flags.files.empty()) scene.preset.reset();
  for (PlacedGroom& groom : scene.grooms) giveWay(groom.settings, flags);
  for (const auto& [setting, text] : assignments) {
    setting->reset(scene);
    if (!isGroomSetting(*setting) || setting->key == "hair.seed") continue;  // seeds are added
    for (PlacedGroom& groom : scene.grooms) setting->reset(groom.settings);
  }
}

}  // namespace

Given givenBy(std::vector<Assignment> assignments) {
  const auto isScene = [](const Assignment& one) { return one.setting->key == "scene.files" && isSceneFile(one.text); };
  if (std::ranges::count_if(assignments, isScene) > 1) throw UsageError("give only one scene file");
  Given given;
  if (const auto scene = std::ranges::find_if(assignments, isScene); scene != assignments.end()) {
    given = {readSceneFile(scene->text), scene->text};
    assignments.erase(scene);
    clearForFlags(given.settings, assignments);
  }
  for (const auto& [setting, text] : assignments) setting->set(given.settings, text);
  return given;
}

}  // namespace ringlet
