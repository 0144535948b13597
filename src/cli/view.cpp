#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/prepare.hpp"
#include "viewer/viewer.hpp"

namespace ringlet::cli {

void view(const Settings& settings, const ViewOptions& options) {
  checkGpuCurve(settings.curve);
  if (viewer::displayAvailable()) {
    if (options.device) say("warning: a window is drawn by the GPU of its display, so --device has no effect");
    viewer::run(settings, loadAloud(settings), options.sceneFile);
  } else {
    say("there is no display, so rendering ringlet.png instead");
    render(settings, {.output = "ringlet.png", .device = options.device.value_or(0)});
  }
}

}  // namespace ringlet::cli
