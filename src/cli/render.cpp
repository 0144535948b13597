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
#include "io/bytes/text.hpp"
#include "io/pictures/maps.hpp"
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
void drawAfresh(Renderer& renderer, const std::deque<Moment>& moments, uint32_t averaged) {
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
}

void writeDrawn(const std::string& path, Renderer& renderer, const Moment& moment) {
  if (!io::holdsMaps(path)) return io::writePng(path, renderer.read());
  Maps maps = renderer.drawMaps(moment.scene, moment.view);
  maps.colour = renderer.readColour();
  writeMaps(path, maps);
}

// Which pictures are drawn, and to where: frames of time, or the views of a camera file.
class Shots {
 public:
  Shots(const Settings& settings, const RenderOptions& options)
      : options_(options), size_(settings.size), range_(frameRangeOf(options.frames)) {
    if (!options.camera) return;
    cameras_ = readCameras(*options.camera, settings.size);
    warn(cameras_.warnings);
    const int last = static_cast<int>(cameras_.shots.size()) - 1;
    if (!options.frames) range_.last = last;
    if (range_.last > last)
      throw UsageError(
          fmt::format("--frames asks for view {}, but {} has views 0 to {}", range_.last, *options.camera, last));
  }

  FrameRange range() const { return range_; }

  std::string pathOf(int shot) const {
    const bool isOneView = options_.camera && range_.count() == 1 && options_.output.find('%') == std::string::npos;
    return (options_.frames || options_.camera) && !isOneView ? frameName(options_.output, shot) : options_.output;
  }

  // ", 2 of 5", and the photograph that it stands for.
  std::string placeOf(int shot) const {
    if (!options_.frames && !options_.camera) return "";
    const std::string image = options_.camera ? printable(cameras_.shots[shot].image) : "";
    return fmt::format(", {} of {}{}{}", shot - range_.first + 1, range_.count(), image.empty() ? "" : ", for ", image);
  }

  // The lights stay where the project has them, so that all the views show one scene.
  void aim(Moment& moment, int shot) const {
    moment.view.outputs.colour = io::holdsMaps(options_.output);
    if (!options_.camera) return;
    const Pinhole& camera = cameras_.shots[shot].camera;
    moment.view.size = size_.value_or(camera.size);
    moment.view.camera = cameraOf(camera, boundsOf(moment.scene));
  }

 private:
  const RenderOptions& options_;
  std::optional<glm::ivec2> size_;
  FrameRange range_;
  CameraFile cameras_;
};

}  // namespace

void render(const Settings& settings, const RenderOptions& options) {
  checkGpuCurve(settings.curve);
  const std::string extension = io::lowerCase(std::filesystem::path(options.output).extension().string());
  if (!extension.empty() && extension != ".png" && !io::holdsMaps(options.output)) {
    throw UsageError(
        fmt::format("{}: the name should end in .png for a picture, or in .npz or .exr for maps", options.output));
  }
  const Shots shots(settings, options);
  const auto [first, last] = shots.range();
  checkOutput(shots.pathOf(first));

  const Project project = build(settings, loadAloud(settings));
  const double fps = fieldsOf<Motion>(settings).fps;
  Animation animation;
  if (last > first && !options.camera && !isAnimated(project))
    say("warning: nothing moves, so every frame is the same");

  const gl::HeadlessContext context(options.device);
  Renderer renderer;
  const int history = historyFor(project.still.view, options);
  std::deque<Moment> moments;  // kept, since the simulation cannot go back
  for (int shot = first; shot <= last; ++shot) {
    const int frame = options.camera ? 0 : shot;
    if (shot > first && !options.camera) moments.pop_front();
    while (std::ssize(moments) <= history) {
      moments.push_back(
          animation.at(project, options.time + static_cast<double>(frame - history + std::ssize(moments)) / fps));
    }
    for (Moment& moment : moments) shots.aim(moment, shot);
    drawAfresh(renderer, moments, framesToAverage(project.still.view, options));
    if (shot == first && gl::isSoftwareDriver()) {
      say(fmt::format("a software driver, {}, is drawing, which is slow: {}", gl::deviceName(),
                      gl::adviceOnSoftware()));
    }
    const Moment& drawn = moments.back();
    writeDrawn(shots.pathOf(shot), renderer, drawn);
    say(fmt::format("wrote {} ({}x{}, {}){}", shots.pathOf(shot), drawn.view.size.x, drawn.view.size.y,
                    counted(strandCount(drawn.scene), "strand"), shots.placeOf(shot)));
  }
}

}  // namespace ringlet::cli
