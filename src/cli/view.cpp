#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/prepare.hpp"
#include "viewer/viewer.hpp"

namespace ringlet::cli {

void view(const Settings& settings, const std::string& sceneFile) {
  checkGpuCurve(settings.curve);
  if (viewer::displayAvailable()) {
    viewer::run(settings, loadAloud(settings), sceneFile);
  } else {
    say("there is no display, so rendering ringlet.png instead");
    render(settings, {.output = "ringlet.png"});
  }
}

}  // namespace ringlet::cli
