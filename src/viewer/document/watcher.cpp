#include "viewer/document/watcher.hpp"

#include <algorithm>
#include <utility>

#include "viewer/drawing/pacer.hpp"

namespace ringlet::viewer {
namespace {

constexpr double kBetweenLooks = 0.25;

}  // namespace

Watcher::Watcher(std::vector<std::string> paths) : paths_(std::move(paths)) { ignoreChangesSoFar(); }

bool Watcher::changed(double now) {
  if (now < due()) return false;
  nextLook_ = now + kBetweenLooks;
  const std::vector<io::FileStamp> before = std::exchange(seen_, stamps());
  return seen_ == before && std::exchange(reported_, seen_) != seen_;
}

void Watcher::ignoreChangesSoFar() { reported_ = seen_ = stamps(); }

double Watcher::due() const { return paths_.empty() ? kNever : nextLook_; }

std::vector<io::FileStamp> Watcher::stamps() const {
  std::vector<io::FileStamp> result(paths_.size());
  std::ranges::transform(paths_, result.begin(), io::stampOf);
  return result;
}

}  // namespace ringlet::viewer
