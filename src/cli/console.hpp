#pragma once

#include <span>
#include <string>
#include <string_view>

#include "io/bytes/progress.hpp"

// Messages and progress, all on standard error, so that standard output holds only results.
namespace ringlet::cli {

void say(std::string_view message) noexcept;
void warn(std::span<const std::string> warnings);

// Says how far a load has got, once a second, so a quick one is silent.
io::Progress loadProgress();

// A line that counts steps, and is gone when they are. Shown only on a terminal, since it would litter a log.
class Progress {
 public:
  Progress(std::string_view activity, size_t steps);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  void show(size_t done) const;

 private:
  std::string activity_;
  size_t steps_;
  bool visible_;
};

}  // namespace ringlet::cli
