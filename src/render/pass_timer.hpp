#pragma once

#include <chrono>
#include <deque>

#include "gl/objects.hpp"
#include "ringlet/renderer.hpp"

namespace ringlet {

// Times the passes of frames. On a GPU it uses timer queries and never waits. A software driver's queries do not see
// compute work, so there it finishes each pass and reads the wall clock.
class PassTimer {
 public:
  PassTimer();

  // It starts off, and then does nothing.
  void setOn(bool on);

  // Forgets a frame that never ended.
  void beginFrame() { current_.clear(); }
  // Ends the pass before, if there is one. Passes of one name add up.
  void beginPass(const char* name);
  void endFrame();

  // The passes of the oldest frame that is complete and not yet taken, in the order in which they first ran.
  std::optional<std::vector<PassTime>> takeFrame();

 private:
  struct Mark {
    const char* name;
    std::optional<gl::Query> query;
    std::chrono::steady_clock::time_point time;
  };

  bool on_ = false;
  bool wallClock_;
  std::vector<Mark> current_;
  std::deque<std::vector<Mark>> ended_;
};

}  // namespace ringlet
