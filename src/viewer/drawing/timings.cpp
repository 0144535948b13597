#include "viewer/drawing/timings.hpp"

#include <algorithm>
#include <utility>

namespace ringlet::viewer {
namespace {

constexpr size_t kMostRows = 8;
constexpr size_t kMostFrames = 32;

}  // namespace

void record(std::vector<Timing>& timings, const Combination& combination, uint64_t conditions,
            std::vector<PassTime> frame) {
  auto row = std::ranges::find(timings, combination, &Timing::combination);
  if (row == timings.end()) {
    if (timings.size() == kMostRows) timings.erase(timings.begin());
    row = timings.insert(timings.end(), Timing{combination, conditions});
  }
  if (std::exchange(row->conditions, conditions) != conditions) row->frames.clear();
  if (row->frames.size() == kMostFrames) row->frames.erase(row->frames.begin());
  row->frames.push_back(std::move(frame));
}

double totalMilliseconds(std::span<const PassTime> frame) {
  double total = 0;
  for (const PassTime& pass : frame) total += pass.milliseconds;
  return total;
}

std::span<const PassTime> medianFrame(const Timing& timing) {
  std::vector<std::span<const PassTime>> frames(timing.frames.begin(), timing.frames.end());
  const auto middle = frames.begin() + (std::ssize(frames) - 1) / 2;
  std::ranges::nth_element(frames, middle, {}, totalMilliseconds);
  return *middle;
}

}  // namespace ringlet::viewer
