#include "viewer/document/playback.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "app/recordings.hpp"

namespace ringlet::viewer {
namespace {

// After a slower frame, time falls behind the clock, lest catching up make the next one slower still.
constexpr double kLongestTick = 0.25;

}  // namespace

void Playback::update(Document& document, double now) {
  try {
    const bool edited = revision_ != document.revision;
    if (edited) follow(document);
    if (playing()) time_ += std::min(now - std::exchange(lastTick_, now).value_or(now), kLongestTick);
    if (playing() && loops() && time_ > duration_) time_ = 0;
    if (animated() && (edited || time_ != shownTime_)) show(document);
  } catch (const std::exception& error) {
    animated_ = false;
    document.error = error.what();
  }
  revision_ = document.revision;
}

void Playback::follow(const Document& document) {
  const bool wasAnimated = std::exchange(animated_, isAnimated(document));
  duration_ = durationOf(document.loaded, document.settings).value_or(0);
  if (!wasAnimated) playing_ = true;
  if (std::exchange(simulation_, document.simulation) != document.simulation || !wasAnimated) restart();
}

void Playback::show(Document& document) {
  document.shown = animation_.at(document, time_);
  ++document.revision;
  shownTime_ = time_;
}

double Playback::end() const {
  constexpr double kStretch = 10;  // seconds
  return loops() ? duration_ : kStretch * std::max(std::ceil(time_ / kStretch), 1.);
}

void Playback::seek(double seconds) {
  time_ = std::clamp(seconds, 0., end());
  playing_ = false;
  lastTick_.reset();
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
