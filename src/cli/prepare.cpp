#include "cli/prepare.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "app/build/layers.hpp"
#include "app/scene_file/scene_file.hpp"
#include "cli/console.hpp"
#include "groom/shape.hpp"
#include "io/bytes/file.hpp"
#include "io/bytes/system.hpp"
#include "ringlet/error.hpp"

namespace ringlet::cli {
namespace {

// A style moves a stored strand's points and adds none. With under a third of the segments that segmentsFor asks for,
// there are not two points to a period, and no wave shows.
std::vector<std::string> coarseStrandWarnings(const Project& project) {
  std::vector<std::string> warnings;
  for (const Placed<Groom>& groom : placed<Groom>(project.still.scene)) {
    const Scope* scope = scopeOf(project.loaded, groom.node);
    const bool resampled = (scope ? scopeSettings(*scope, project.settings) : project.settings).segments.has_value();
    if (resampled || project.loaded.scene.get<Groom>(groom.node).shape->grown()) continue;
    Style style = groom.style;
    style.frizz = {};  // it looks random either way
    const uint64_t wanted = segmentsFor(style, groom.origin->meanLength);
    const std::string warning = fmt::format("{}: its strands have too few points to show this style; try --segments {}",
                                            groom.origin->file, wanted);
    const bool tooFew = wanted > 1 && wanted * strandCount(*groom.shape) > 3 * segmentCount(*groom.shape);
    if (tooFew && std::ranges::count(warnings, warning) == 0) warnings.push_back(warning);
  }
  return warnings;
}

}  // namespace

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

Loaded loadAloud(const Settings& settings, Hairless hairless) {
  Loaded loaded = load(settings, loadProgress(), hairless);
  warn(loaded.warnings);
  return loaded;
}

Project build(const Settings& settings, const Loaded& loaded) {
  Project project = makeProject(settings, loaded);
  if (const uint64_t strands = strandCount(project.still.scene);
      settings.strands && strands < static_cast<uint64_t>(*settings.strands)) {
    warn(std::array{fmt::format("only {} strands are stored, and --strands can only thin them", strands)});
  }
  warn(coarseStrandWarnings(project));
  return project;
}

}  // namespace ringlet::cli
