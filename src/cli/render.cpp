#include <fmt/core.h>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/prepare.hpp"
#include "gl/context.hpp"
#include "groom/error.hpp"
#include "io/png.hpp"
#include "render/renderer.hpp"

namespace ringlet::cli {
namespace {

Image draw(const Scene& scene, const View& view, uint32_t frames) {
  const gl::HeadlessContext context;
  Renderer renderer;
  const Progress progress("Rendering", frames);
  for (uint32_t frame = 0; frame < frames; ++frame) {
    renderer.draw(scene, view, frame);
    gl::finish();
    progress.show(frame + 1);
  }
  return renderer.read();
}

}  // namespace

void render(const Settings& settings, const RenderOptions& options) {
  checkGpuCurve(settings.curve);
  const std::filesystem::path extension = std::filesystem::path(options.output).extension();
  if (!extension.empty() && extension != ".png" && extension != ".PNG") {
    throw UsageError(fmt::format("{}: pictures are written as PNG, so the name should end in .png", options.output));
  }
  checkOutput(options.output);

  const Sources sources = load(settings);
  const Scene scene = build(sources, settings);
  const View view = buildView(sources, scene, settings);
  // The baseline is aliased by definition, so it has nothing to converge to.
  const uint32_t frames = options.accumulate.value_or(view.pipeline == Pipeline::Lines ? 1 : Renderer::kConverged);
  io::writePng(options.output, draw(scene, view, frames));
  say(fmt::format("wrote {} ({}x{}, {} strands)", options.output, view.size.x, view.size.y, strandCount(scene)));
}

}  // namespace ringlet::cli
