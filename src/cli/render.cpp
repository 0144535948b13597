#include <fmt/core.h>

#include <cmath>

#include "app/animation.hpp"
#include "app/text.hpp"
#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/prepare.hpp"
#include "gl/context.hpp"
#include "io/pictures/png.hpp"
#include "ringlet/error.hpp"
#include "ringlet/renderer.hpp"

namespace ringlet::cli {
namespace {

struct FrameRange {
  int first = 0, last = 0;
};

FrameRange frameRangeOf(const std::string& text) {
  constexpr int kLastFrame = 9'999'999;
  const auto ends = parseNumbers(text, ':').value_or(std::vector<double>{});
  const auto isFrame = [](double number) {
    return number >= 0 && number <= kLastFrame && number == std::floor(number);
  };
  if (ends.size() != 2 || !isFrame(ends[0]) || !isFrame(ends[1]) || ends[0] > ends[1]) {
    throw UsageError(fmt::format("--frames takes A:B, whole numbers from 0 to {} with A no more than B, not '{}'",
                                 kLastFrame, text));
  }
  return {static_cast<int>(ends[0]), static_cast<int>(ends[1])};
}

// Puts the frame's number in place of the pattern's one %d, %4d or %04d, and % in place of each %%.
std::string frameName(const std::string& pattern, int frame) {
  std::string name;
  int numbers = 0;
  bool valid = true;
  for (size_t i = 0; valid && i < pattern.size(); ++i) {
    if (pattern[i] != '%' || pattern[++i] == '%') {
      name += pattern[i];
      continue;
    }
    const size_t end = pattern.find_first_not_of("0123456789", i);
    valid = end != std::string::npos && pattern[end] == 'd' && end - i <= 3;
    if (!valid) break;
    const int width = end > i ? std::stoi(pattern.substr(i, end - i)) : 0;
    name += pattern[i] == '0' ? fmt::format("{:0{}}", frame, width) : fmt::format("{:{}}", frame, width);
    ++numbers;
    i = end;
  }
  if (!valid || numbers != 1) {
    throw UsageError(fmt::format("{}: with --frames, the name needs one number, as in name_%04d.png", pattern));
  }
  return name;
}

void writePicture(Renderer& renderer, const Moment& moment, std::optional<int> accumulate, const std::string& path) {
  // The baseline is aliased by definition, so it has nothing to converge to.
  const uint32_t frames = accumulate.value_or(moment.view.pipeline == Pipeline::Lines ? 1 : Renderer::kConverged);
  const Progress progress("Rendering", frames);
  for (uint32_t frame = 0; frame < frames; ++frame) {
    renderer.draw(moment.scene, moment.view, frame);
    gl::finish();
    progress.show(frame + 1);
  }
  io::writePng(path, renderer.read());
}

}  // namespace

void render(const Settings& settings, const RenderOptions& options) {
  checkGpuCurve(settings.curve);
  const std::filesystem::path extension = std::filesystem::path(options.output).extension();
  if (!extension.empty() && extension != ".png" && extension != ".PNG") {
    throw UsageError(fmt::format("{}: pictures are written as PNG, so the name should end in .png", options.output));
  }
  const auto [first, last] = options.frames ? frameRangeOf(*options.frames) : FrameRange{};
  const auto pathOf = [&](int frame) { return options.frames ? frameName(options.output, frame) : options.output; };
  checkOutput(pathOf(first));

  const Project project = build(settings, loadAloud(settings));
  const glm::ivec2 size = project.still.view.size;
  const double fps = fieldsOf<Motion>(settings).fps;
  Animation animation;
  if (last > first && !isAnimated(settings)) say("warning: nothing moves, so every frame is the same");

  const gl::HeadlessContext context;
  Renderer renderer;
  for (int frame = first; frame <= last; ++frame) {
    writePicture(renderer, animation.at(project, frame / fps), options.accumulate, pathOf(frame));
    const std::string count = options.frames ? fmt::format(", {} of {}", frame - first + 1, last - first + 1) : "";
    say(fmt::format("wrote {} ({}x{}, {}){}", pathOf(frame), size.x, size.y,
                    counted(strandCount(project.still.scene), "strand"), count));
  }
}

}  // namespace ringlet::cli
