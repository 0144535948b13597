#pragma once

#include <chrono>
#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "gl/objects.hpp"

namespace ringlet::gl {

struct PassTime {
  std::string name;
  double milliseconds = 0;
};

// Times the passes of frames. On a GPU it uses timer queries and never waits. A software driver's queries do not see
// compute work, so there it finishes each pass and reads the wall clock.
class Timer {
 public:
  Timer();

  // Ends the pass before, if there is one. Passes of one name add up.
  void beginPass(std::string name);
  void endFrame();

  // The passes of the oldest frame that is complete and not yet taken, in the order in which they first ran.
  std::optional<std::vector<PassTime>> takeFrame();

 private:
  struct Mark {
    std::string name;
    std::optional<Query> query;
    std::chrono::steady_clock::time_point time;
  };

  bool wallClock_;
  std::vector<Mark> current_;
  std::deque<std::vector<Mark>> ended_;
};

}  // namespace ringlet::gl
