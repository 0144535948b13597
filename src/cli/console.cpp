#include "cli/console.hpp"

#include <chrono>
#include <cstdio>

#include "app/text.hpp"
#include "io/bytes/system.hpp"

namespace ringlet::cli {

void say(std::string_view message) noexcept {
  std::fprintf(stderr, "ringlet: %.*s\n", static_cast<int>(message.size()), message.data());
}

void warn(std::span<const std::string> warnings) {
  for (const std::string& warning : warnings) say("warning: " + printable(warning));
}

io::Progress loadProgress() {
  using Clock = std::chrono::steady_clock;
  return [last = Clock::now()](const std::string& name, double fraction) mutable {
    if (Clock::now() - last < std::chrono::seconds(1)) return;
    last = Clock::now();
    say("reading " + name + ": " + std::to_string(static_cast<int>(100 * fraction)) + "%");
  };
}

Progress::Progress(std::string_view activity, size_t steps)
    : activity_(activity), steps_(steps), visible_(io::standardErrorIsTerminal()) {
  show(0);
}

Progress::~Progress() {
  if (visible_) std::fputs("\r\033[K", stderr);
}

void Progress::show(size_t done) const {
  if (visible_) std::fprintf(stderr, "\r%s: %zu of %zu", activity_.c_str(), done, steps_);
}

}  // namespace ringlet::cli
