#include "viewer/window/events.hpp"

namespace ringlet::viewer {

bool isPressOrRelease(const Event& event) {
  return std::holds_alternative<Button>(event) || std::holds_alternative<Key>(event);
}

std::vector<Event> takeBatch(std::deque<Event>& queue) {
  std::vector<Event> batch;
  while (!queue.empty()) {
    if (!batch.empty() && (isPressOrRelease(batch.back()) || queue.front().index() != batch.back().index())) break;
    batch.push_back(queue.front());
    queue.pop_front();
  }
  return batch;
}

}  // namespace ringlet::viewer
