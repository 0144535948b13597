#include "viewer/document/playback.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace ringlet::viewer {
namespace {

// After a slower frame, time falls behind the clock, lest catching up make the next one slower still.
constexpr double kLongestTick = 0.25;

bool sameGeometry(const Scene& a, const Scene& b) {
  return std::ranges::equal(a.grooms, b.grooms, {}, &Groom::shape, &Groom::shape) &&
         std::ranges::equal(a.heads, b.heads, {}, &Head::mesh, &Head::mesh);
}

bool sameButForDrawing(Settings a, Settings b) {
  const auto drawing = [](Settings& s) {
    return std::tie(s.size, s.pipeline, s.lod, s.culling, s.draft, s.shading, s.shadowDetail, s.tonemap, s.exposure,
                    s.background, s.light, s.lightStrength, s.ambient);
  };
  drawing(a) = drawing(b);
  return a == b;
}

}  // namespace

void Playback::update(Document& document, double now) {
  try {
    const bool edited = revision_ != document.revision;
    if (edited) follow(document);
    if (playing()) time_ += std::min(now - std::exchange(lastTick_, now).value_or(now), kLongestTick);
    if (animated() && (edited || time_ != shownTime_)) show(document);
  } catch (const std::exception& error) {
    animation_.reset();
    document.error = error.what();
  }
  revision_ = document.revision;
}

void Playback::follow(const Document& document) {
  if (!isAnimated(document.settings)) return animation_.reset();
  const bool sameHair = animation_ && sameGeometry(rest_, document.scene);
  if (sameHair) {
    const bool freeCamera = !animation_->movesCamera();
    if (sameButForDrawing(settings_, freeCamera ? withCameraOf(document.settings, settings_) : document.settings))
      return;
  }
  if (!animation_) playing_ = true;
  Animation next(document.sources, document.settings, document.scene, document.view);
  if (sameHair) next.keepCollidersOf(*animation_);
  animation_ = std::move(next);
  settings_ = document.settings;
  rest_ = document.scene;
  restart();
}

void Playback::show(Document& document) {
  Moment moment = animation_->at(time_);
  document.scene.grooms = std::move(moment.scene.grooms);
  document.scene.heads = std::move(moment.scene.heads);
  if (animation_->movesCamera()) {
    document.view.camera = moment.view.camera;
    if (!document.settings.light) document.scene.lights = std::move(moment.scene.lights);
  }
  ++document.revision;
  shownTime_ = time_;
}

void Playback::toggle() {
  playing_ = !playing_;
  lastTick_.reset();
}

void Playback::restart() {
  time_ = 0;
  lastTick_.reset();
}

}  // namespace ringlet::viewer
