#include "render/pass_timer.hpp"

#include <algorithm>
#include <utility>

#include "gl/context.hpp"

namespace ringlet {

PassTimer::PassTimer() : wallClock_(gl::isSoftwareDriver()) {}

void PassTimer::setOn(bool on) {
  on_ = on;
  if (!on) ended_.clear();
}

void PassTimer::beginPass(const char* name) {
  if (!on_) return;
  Mark& mark = current_.emplace_back(Mark{name});
  if (wallClock_) {
    glFinish();
    mark.time = std::chrono::steady_clock::now();
  } else {
    mark.query.emplace();
  }
}

void PassTimer::endFrame() {
  if (!on_) return;
  beginPass("");
  constexpr size_t kMostKept = 256;  // in case nobody takes them
  if (ended_.size() == kMostKept) ended_.pop_front();
  ended_.push_back(std::exchange(current_, {}));
}

std::optional<std::vector<PassTime>> PassTimer::takeFrame() {
  if (ended_.empty() || (!wallClock_ && !ended_.front().back().query->ready())) return std::nullopt;
  const std::vector<Mark> marks = std::move(ended_.front());
  ended_.pop_front();

  std::vector<PassTime> passes;
  for (size_t i = 0; i + 1 < marks.size(); ++i) {
    const Mark& start = marks[i];
    const Mark& end = marks[i + 1];
    auto pass = std::ranges::find(passes, start.name, &PassTime::name);
    if (pass == passes.end()) pass = passes.insert(pass, {start.name});
    pass->milliseconds += wallClock_ ? std::chrono::duration<double, std::milli>(end.time - start.time).count()
                                     : static_cast<double>(end.query->nanoseconds() - start.query->nanoseconds()) / 1e6;
  }
  return passes;
}

}  // namespace ringlet
