#include "viewer/drawing/pacer.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace ringlet::viewer {
namespace {

constexpr double kLeastDraft = 0.1;  // fewer look like ribbons, and are no faster, since they cover as many pixels
constexpr double kPauseBeforeFull = 0.25;  // longer than the gap between two notches of a wheel
constexpr double kPauseBeforeRefining = 0.5;

}  // namespace

Pacer::Pacer(double budget, float firstDraft, uint32_t converged)
    : budget_(budget), draft_(firstDraft), converged_(converged) {}

void Pacer::noteChange(double now) {
  outOfDate_ = true;
  lastChange_ = now;
}

void Pacer::noteInput(double now, bool dragging) {
  lastInput_ = now;
  dragging_ = dragging;
}

void Pacer::noteCost(Frame frame, double seconds) {
  const double headroom = budget_ / std::max(seconds, 1e-6);
  double share = 1;
  if (frame.draft < 1) {
    share = frame.draft * std::clamp(std::sqrt(headroom), 0.5, 2.0);  // damped: one frame may have compiled a shader
  } else if (headroom < 1) {
    share = std::min<double>(draft_, headroom);  // optimistic, since part of the cost does not shrink with the strands
  }
  draft_ = static_cast<float>(std::clamp(share, kLeastDraft, 1.0));
}

double Pacer::due() const {
  if (outOfDate_) return 0;
  if (fullFrames_ >= converged_) return kNever;
  if (draft_ == 1) return 0;
  if (dragging_) return kNever;
  return fullFrames_ == 0 ? lastChange_ + kPauseBeforeFull : lastInput_ + kPauseBeforeRefining;
}

Frame Pacer::take() {
  if (std::exchange(outOfDate_, false)) {
    fullFrames_ = 0;
    if (draft_ < 1) return {.draft = draft_};
  }
  return {.refinement = fullFrames_++};
}

}  // namespace ringlet::viewer
