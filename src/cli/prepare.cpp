#include "cli/prepare.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "app/scene_file/scene_file.hpp"
#include "cli/console.hpp"
#include "io/bytes/file.hpp"
#include "io/bytes/system.hpp"
#include "ringlet/error.hpp"

namespace ringlet::cli {
namespace {

// Takes from a scene file's settings all that would hide or undo the flags, so that each flag has its usual effect.
void clearForFlags(Settings& scene, std::span<const Assignment> assignments) {
  Settings flags;
  for (const auto& [setting, text] : assignments) setting->set(flags, text);

  giveWay(scene, flags);
  if (flags.azimuth || flags.elevation || flags.zoom) scene.eye.reset();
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

// A style moves a stored strand's points and adds none. With under a third of the segments that segmentsFor asks for,
// there are not two points to a period, and no wave shows.
std::vector<std::string> coarseStrandWarnings(const Sources& sources, const Scene& scene) {
  std::vector<std::string> warnings;
  for (const HairSource& hair : sources.hair) {
    const auto groom = std::ranges::find(scene.grooms, hair.built.shape, &Groom::shape);
    if (!hair.stored || hair.built.segments > 0 || groom == scene.grooms.end()) continue;
    Style style = groom->style;
    style.frizz = {};  // it looks random either way
    const uint64_t wanted = segmentsFor(style, hair.meanLength);
    if (wanted > 1 && wanted * groom->shape->strands > 3 * groom->shape->segments) {
      warnings.push_back(
          fmt::format("{}: its strands have too few points to show this style; try --segments {}", hair.name, wanted));
    }
  }
  return warnings;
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

void checkOutput(const std::string& path) {
  if (path.empty()) throw UsageError("the name of the output is empty");
  io::checkDestination(path);
  const std::filesystem::path written = std::filesystem::absolute(path);
  std::error_code ignored;
  if (const auto refusal =
          io::writeRefusal(std::filesystem::exists(written, ignored) ? written : written.parent_path())) {
    throw Error(fmt::format("{}: cannot write: {}", path, refusal.message()));
  }
}

void checkSceneOutput(const std::string& path) {
  if (!isSceneFile(path)) throw UsageError(fmt::format("a scene file's name ends in .toml, and '{}' does not", path));
  checkOutput(path);
}

void checkGpuCurve(const std::optional<std::string>& name) {
  if (name && !curveNamed(*name).runsOnGpu()) {
    throw UsageError(fmt::format("the curve '{}' is solved on the CPU, so only 'convert --on cpu' takes it", *name));
  }
}

Sources load(const Settings& settings, Hairless hairless) {
  Sources sources = loadSources(settings, loadProgress(), hairless);
  warn(sources.warnings);
  return sources;
}

Scene build(const Sources& sources, const Settings& settings) {
  Scene scene = buildScene(sources, settings);
  if (settings.strands && strandCount(scene) < static_cast<uint64_t>(*settings.strands)) {
    warn(std::array{fmt::format("only {} strands are stored, and --strands can only thin them", strandCount(scene))});
  }
  warn(coarseStrandWarnings(sources, scene));
  return scene;
}

}  // namespace ringlet::cli
