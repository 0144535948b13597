#pragma once

#include <deque>
#include <optional>

#include "ringlet/renderer.hpp"
#include "viewer/document/document.hpp"
#include "viewer/drawing/pacer.hpp"
#include "viewer/drawing/timings.hpp"

namespace ringlet::viewer {

enum class Half { Left, Right };

// Keeps a picture of a document up to date, one frame at a time, and times the frames. Times are in seconds.
class Canvas {
 public:
  Canvas();

  void noteInput(double now, bool dragging);

  // With a curve, a second whole picture is kept with that curve, for the right half of a split screen.
  void setRightCurve(const std::optional<curve::Type>& curve);

  // When `update` next has something to do.
  double due(const Document& document, double now) const;

  // Draws a frame if one is due, and records the timings that have come in. Returns whether there is news to show.
  // Throws what the renderer throws.
  bool update(const Document& document, double now, std::vector<Timing>& timings);

  std::optional<unsigned> picture(
      Half half = Half::Left) const;                    // as Renderer::picture; nothing before the first frame
  std::optional<double> milliseconds(Half half) const;  // the median of its latest full frames
  Frame lastFrame() const { return lastFrame_.value_or(Frame{}); }

 private:
  // A GPU reports a frame's time some frames later.
  struct InFlight {
    Frame frame;
    std::optional<Combination> combination;  // only if the frame is a fair sample of it
    uint64_t conditions;
  };

  // One picture, and the times of its frames.
  struct Easel {
    Easel() { renderer.setTiming(true); }

    Renderer renderer;
    std::deque<InFlight> inFlight;
    std::vector<Timing> timings;  // of this picture alone
  };

  void draw(const Document& document);
  void paint(Easel& easel, const Scene& scene, const Document& document, Frame frame) const;
  bool collect(Easel& easel, std::vector<Timing>* timings);
  const Easel* easelOf(Half half) const;

  Easel left_;
  std::unique_ptr<Easel> right_;
  std::optional<curve::Type> rightCurve_;
  std::optional<Scene> rightScene_;  // kept, so that its poses are uploaded once
  Pacer pacer_;
  std::optional<uint64_t> revision_;
  std::optional<Frame> lastFrame_;
  bool dragging_ = false;
};

Combination combinationOf(const Document& document);

}  // namespace ringlet::viewer
