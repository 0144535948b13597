#include "viewer/canvas.hpp"

#include <algorithm>
#include <utility>

#include "gl/context.hpp"

namespace ringlet::viewer {
namespace {

constexpr double kTimerPollInterval = 0.02;

Pacer pacerForDriver() {
  // In software, clearing and shading alone take longer than a GPU's whole budget.
  return gl::isSoftwareDriver() ? Pacer(1. / 10, 0.1f, Renderer::kConverged) : Pacer(1. / 30, 1, Renderer::kConverged);
}

}  // namespace

Combination combinationOf(const Document& document) {
  const Scene& scene = document.scene;
  const curve::Type curve = scene.grooms.empty() ? curve::Type() : scene.grooms.front().pose->curve;
  return {curve.name(), document.view.pipeline, document.view.lod, strandCount(scene)};
}

Canvas::Canvas() : pacer_(pacerForDriver()) {}

void Canvas::noteInput(double now, bool dragging) {
  pacer_.noteInput(now, dragging);
  dragging_ = dragging;
}

double Canvas::due(const Document& document, double now) const {
  if (revision_ != document.revision) return now;
  return std::min(pacer_.due(), inFlight_.empty() ? kNever : now + kTimerPollInterval);
}

bool Canvas::update(const Document& document, double now, std::vector<Timing>& timings) {
  if (std::exchange(revision_, document.revision) != document.revision) pacer_.noteChange(now);
  const bool drawing = pacer_.due() <= now;
  if (drawing) draw(document);
  return collect(timings) || drawing;
}

std::optional<unsigned> Canvas::picture() const {
  return lastFrame_ ? std::optional(renderer_.picture()) : std::nullopt;
}

void Canvas::draw(const Document& document) {
  const Frame frame = pacer_.take();
  View view = document.view;
  view.draft *= frame.draft;
  try {
    renderer_.draw(document.scene, view, frame.refinement, &timer_);
  } catch (...) {
    timer_ = gl::Timer();  // it holds half a frame
    inFlight_.clear();
    throw;
  }
  lastFrame_ = frame;

  // A slider passes through many values that nobody meant to try.
  const bool fair = frame.draft == 1 && !dragging_;
  inFlight_.push_back({frame, fair ? std::optional(combinationOf(document)) : std::nullopt, document.conditions});
}

bool Canvas::collect(std::vector<Timing>& timings) {
  bool recorded = false;
  while (!inFlight_.empty()) {
    auto passes = timer_.takeFrame();
    if (!passes) break;
    const InFlight& timed = inFlight_.front();
    pacer_.noteCost(timed.frame, totalMilliseconds(*passes) / 1000);
    if (timed.combination) {
      record(timings, *timed.combination, timed.conditions, std::move(*passes));
      recorded = true;
    }
    inFlight_.pop_front();
  }
  return recorded;
}

}  // namespace ringlet::viewer
