#include "gl/timer.hpp"

#include <algorithm>

#include "gl/context.hpp"

namespace ringlet::gl {

Timer::Timer() : wallClock_(isSoftwareDriver()) {}

void Timer::beginPass(std::string name) {
  Mark& mark = current_.emplace_back(Mark{std::move(name)});
  if (wallClock_) {
    glFinish();
    mark.time = std::chrono::steady_clock::now();
  } else {
    mark.query.emplace();
  }
}

void Timer::endFrame() {
  beginPass("");
  ended_.push_back(std::exchange(current_, {}));
}

std::optional<std::vector<PassTime>> Timer::takeFrame() {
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

}  // namespace ringlet::gl
