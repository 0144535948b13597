#include <atomic>
#include <csignal>

#include "io/bytes/system.hpp"

namespace ringlet::io {
namespace {

// Masking signals would not do: they would go to one of the graphics driver's threads instead.
std::atomic<int> stopDelays = 0, stopSignal = 0;
static_assert(std::atomic<int>::is_always_lock_free, "a signal handler may use no other kind");

// Dying of the signal itself tells a shell to stop its loop too.
void dieOf(int signal) {
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

}  // namespace

void StopDelay::requestStop(int signal) {
  stopSignal = signal;
  if (stopDelays == 0) dieOf(signal);
}

StopDelay::StopDelay() { ++stopDelays; }

StopDelay::~StopDelay() {
  if (--stopDelays == 0 && stopRequested()) dieOf(stopSignal);
}

bool StopDelay::stopRequested() { return stopSignal != 0; }

}  // namespace ringlet::io
