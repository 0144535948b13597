#pragma once

#include <cstdint>
#include <limits>

namespace ringlet::viewer {

constexpr double kNever = std::numeric_limits<double>::infinity();

// One call of Renderer::draw.
struct Frame {
  float draft = 1;
  uint32_t refinement = 0;
};

// Decides which frame to draw next, and when. A frame cannot be interrupted, so where a full one is slow, a change is
// answered by a draft, and the slow frames wait until the user pauses. Times are in seconds.
class Pacer {
 public:
  // A frame should take at most `budget` while things move. The picture is complete after `converged` full frames.
  Pacer(double budget, float firstDraft, uint32_t converged);

  void noteChange(double now);                // the picture is out of date
  void noteInput(double now, bool dragging);  // the user did something, which need not have changed the picture
  void noteCost(Frame frame, double seconds);

  double due() const;  // when the next frame should be drawn; kNever if only the user can make it so
  Frame take();        // the next frame, which the caller then draws

 private:
  double budget_;
  float draft_;
  uint32_t converged_;
  uint32_t fullFrames_ = 0;
  bool outOfDate_ = true;
  bool dragging_ = false;
  double lastChange_ = 0;
  double lastInput_ = 0;
};

}  // namespace ringlet::viewer
