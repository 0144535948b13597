#pragma once

#include <deque>
#include <optional>

#include "render/renderer.hpp"
#include "viewer/document.hpp"
#include "viewer/pacer.hpp"
#include "viewer/timings.hpp"

namespace ringlet::viewer {

// Keeps a picture of a document up to date, one frame at a time, and times the frames. Times are in seconds.
class Canvas {
 public:
  Canvas();

  void noteInput(double now, bool dragging);

  // When `update` next has something to do.
  double due(const Document& document, double now) const;

  // Draws a frame if one is due, and records the timings that have come in. Returns whether there is news to show.
  // Throws what the renderer throws.
  bool update(const Document& document, double now, std::vector<Timing>& timings);

  std::optional<unsigned> picture() const;  // as Renderer::picture; nothing before the first frame
  Frame lastFrame() const { return lastFrame_.value_or(Frame{}); }

 private:
  // A GPU reports a frame's time some frames later.
  struct InFlight {
    Frame frame;
    std::optional<Combination> combination;  // only if the frame is a fair sample of it
    uint64_t conditions;
  };

  void draw(const Document& document);
  bool collect(std::vector<Timing>& timings);

  Renderer renderer_;
  gl::Timer timer_;
  Pacer pacer_;
  std::deque<InFlight> inFlight_;
  std::optional<uint64_t> revision_;
  std::optional<Frame> lastFrame_;
  bool dragging_ = false;
};

Combination combinationOf(const Document& document);

}  // namespace ringlet::viewer
