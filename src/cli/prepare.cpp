#include "cli/prepare.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cerrno>

#include "cli/console.hpp"
#include "groom/error.hpp"
#include "io/file.hpp"

namespace ringlet::cli {

void checkOutput(const std::string& path) {
  if (path.empty()) throw UsageError("the name of the output is empty");
  io::checkDestination(path);
  const std::filesystem::path written = std::filesystem::absolute(path);
  const bool exists = access(written.c_str(), F_OK) == 0;
  if (access((exists ? written : written.parent_path()).c_str(), W_OK) != 0) {
    throw Error(fmt::format("{}: cannot write: {}", path, std::generic_category().message(errno)));
  }
}

void checkGpuCurve(const std::optional<std::string>& name) {
  if (name && !curveNamed(*name).runsOnGpu()) {
    throw UsageError(fmt::format("the curve '{}' is solved on the CPU, so only 'convert --on cpu' takes it", *name));
  }
}

Sources load(const Settings& settings) {
  Sources sources = loadSources(settings, loadProgress());
  warn(sources.warnings);
  return sources;
}

Scene build(const Sources& sources, const Settings& settings) {
  Scene scene = buildScene(sources, settings);
  if (settings.strands && strandCount(scene) < static_cast<uint64_t>(*settings.strands)) {
    say(fmt::format("warning: only {} strands are stored, and --strands can only thin them", strandCount(scene)));
  }
  return scene;
}

}  // namespace ringlet::cli
