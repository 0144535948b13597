#include <fmt/core.h>

#include <cmath>
#include <deque>

#include "app/animation.hpp"
#include "app/text.hpp"
#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/frames.hpp"
#include "cli/prepare.hpp"
#include "gl/context.hpp"
#include "io/pictures/png.hpp"
#include "ringlet/error.hpp"
#include "ringlet/renderer.hpp"

namespace ringlet::cli {
namespace {

// The baseline is aliased by definition, so it has nothing to converge to.
uint32_t framesToAverage(const View& view, const RenderOptions& options) {
  return options.accumulate.value_or(view.pipeline == Pipeline::Lines ? 1 : Renderer::kConverged);
}

// How many earlier frames change the picture.
int historyFor(const View& view, const RenderOptions& options) {
  const bool used = view.temporal && view.pipeline != Pipeline::Lines && framesToAverage(view, options) == 1;
  if (!used && options.history > 0) {
    say("warning: --history has no effect here; it needs --accumulate 1, picture.temporal and a pipeline other than "
        "lines");
  }
  return used ? options.history : 0;
}

// Draws the last of the moments, after the others. It starts afresh, so a frame is the same in any range of them.
Image pictureOf(Renderer& renderer, const std::deque<Moment>& moments, uint32_t averaged) {
  const Progress progress("Rendering", moments.size() - 1 + std::max(averaged - 1, 1U));
  size_t done = 0;
  const auto draw = [&](const Moment& moment, uint32_t refinement) {
    renderer.draw(moment.scene, moment.view, refinement);
    gl::finish();
    progress.show(++done);
  };
  renderer.resetHistory();
  for (size_t i = 0; i + 1 < moments.size(); ++i) draw(moments[i], 0);
  for (uint32_t refinement = averaged > 1 ? 1 : 0; refinement < averaged; ++refinement)
    draw(moments.back(), refinement);
  return renderer.read();
}

}  // namespace

void render(const Settings& settings, const RenderOptions& options) {
  checkGpuCurve(settings.curve);
  const std::filesystem::path extension = std::filesystem::path(options.output).extension();
  if (!extension.empty() && extension != ".png" && extension != ".PNG") {
    throw UsageError(fmt::format("{}: pictures are written as PNG, so the name should end in .png", options.output));
  }
  const auto [first, last] = frameRangeOf(options.frames);
  const auto pathOf = [&](int frame) { return options.frames ? frameName(options.output, frame) : options.output; };
  checkOutput(pathOf(first));

  const Project project = build(settings, loadAloud(settings));
  const glm::ivec2 size = project.still.view.size;
  const double fps = fieldsOf<Motion>(settings).fps;
  Animation animation;
  if (last > first && !isAnimated(project)) say("warning: nothing moves, so every frame is the same");

  const gl::HeadlessContext context;
  Renderer renderer;
  const int history = historyFor(project.still.view, options);
  std::deque<Moment> moments;  // kept, since the simulation cannot go back
  for (int frame = first - history; frame <= last; ++frame) {
    moments.push_back(animation.at(project, options.time + frame / fps));
    if (frame < first) continue;
    io::writePng(pathOf(frame), pictureOf(renderer, moments, framesToAverage(project.still.view, options)));
    moments.pop_front();
    const std::string count = options.frames ? fmt::format(", {} of {}", frame - first + 1, last - first + 1) : "";
    say(fmt::format("wrote {} ({}x{}, {}){}", pathOf(frame), size.x, size.y,
                    counted(strandCount(project.still.scene), "strand"), count));
  }
}

}  // namespace ringlet::cli
