#include "cli/console.hpp"

#include <unistd.h>

#include <cstdio>

namespace ringlet::cli {

void say(std::string_view message) noexcept {
  std::fprintf(stderr, "ringlet: %.*s\n", static_cast<int>(message.size()), message.data());
}

void warn(std::span<const std::string> warnings) {
  for (const std::string& warning : warnings) say("warning: " + warning);
}

Progress::Progress(std::string_view activity, size_t steps)
    : activity_(activity), steps_(steps), visible_(isatty(STDERR_FILENO) != 0) {
  show(0);
}

Progress::~Progress() {
  if (visible_) std::fputs("\r\033[K", stderr);
}

void Progress::show(size_t done) const {
  if (visible_) std::fprintf(stderr, "\r%s: %zu of %zu", activity_.c_str(), done, steps_);
}

}  // namespace ringlet::cli
