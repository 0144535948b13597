#include "viewer/drawing/canvas.hpp"

#include <algorithm>
#include <utility>

#include "app/benchmark.hpp"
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
  const Scene& scene = document.shown.scene;
  return {firstCurveOf(scene).name(), document.shown.view.pipeline, document.shown.view.lod, strandCount(scene)};
}

Canvas::Canvas() : pacer_(pacerForDriver()) {}

void Canvas::noteInput(double now, bool dragging) {
  pacer_.noteInput(now, dragging);
  dragging_ = dragging;
}

void Canvas::setRightCurve(const std::optional<curve::Type>& curve) {
  if (std::exchange(rightCurve_, curve) == curve) return;
  if (!curve) return right_.reset();
  if (!right_) right_ = std::make_unique<Easel>();
  revision_.reset();  // both halves start again, so that they are equally refined
}

double Canvas::due(const Document& document, double now) const {
  if (revision_ != document.revision) return now;
  const bool waiting = !left_.inFlight.empty() || (right_ && !right_->inFlight.empty());
  return std::min(pacer_.due(), waiting ? now + kTimerPollInterval : kNever);
}

bool Canvas::update(const Document& document, double now, std::vector<Timing>& timings) {
  if (std::exchange(revision_, document.revision) != document.revision) {
    pacer_.noteChange(now);
    rightScene_.reset();
    left_.timings.clear();
    if (right_) right_->timings.clear();
  }
  const bool drawing = pacer_.due() <= now;
  if (drawing) draw(document);
  const bool rightNews = right_ && collect(*right_, nullptr);
  return collect(left_, &timings) || rightNews || drawing;
}

std::optional<unsigned> Canvas::picture(Half half) const {
  const Easel* easel = easelOf(half);
  return easel && easel->renderer.picture() != 0 ? std::optional(easel->renderer.picture()) : std::nullopt;
}

std::optional<double> Canvas::milliseconds(Half half) const {
  const Easel* easel = easelOf(half);
  if (!easel || easel->timings.empty()) return {};
  return totalMilliseconds(medianFrame(easel->timings.back()));
}

const Canvas::Easel* Canvas::easelOf(Half half) const {
  if (half == Half::Left) return &left_;
  return right_ ? &*right_ : nullptr;
}

void Canvas::draw(const Document& document) {
  const Frame frame = pacer_.take();
  paint(left_, document.shown.scene, document, frame);
  lastFrame_ = frame;
  if (!right_) return;
  if (!rightScene_) rightScene_ = withCurve(document.shown.scene, *rightCurve_);
  paint(*right_, *rightScene_, document, frame);
}

void Canvas::paint(Easel& easel, const Scene& scene, const Document& document, Frame frame) const {
  View view = document.shown.view;
  view.draft *= frame.draft;
  easel.renderer.draw(scene, view, frame.refinement);

  // A slider passes through many values that nobody meant to try.
  const bool fair = frame.draft == 1 && !dragging_;
  easel.inFlight.push_back({frame, fair ? std::optional(combinationOf(document)) : std::nullopt, document.conditions});
}

// Only the left picture is the document's own, so only it has `timings` to add to, and sets the pace for both.
bool Canvas::collect(Easel& easel, std::vector<Timing>* timings) {
  bool recorded = false;
  while (!easel.inFlight.empty()) {
    const auto passes = easel.renderer.takePassTimes();
    if (!passes) break;
    const InFlight& timed = easel.inFlight.front();
    if (timings) pacer_.noteCost(timed.frame, (right_ ? 2 : 1) * totalMilliseconds(*passes) / 1000);
    if (timed.combination) {
      record(easel.timings, *timed.combination, timed.conditions, *passes);
      if (timings) record(*timings, *timed.combination, timed.conditions, *passes);
      recorded = true;
    }
    easel.inFlight.pop_front();
  }
  return recorded;
}

}  // namespace ringlet::viewer
