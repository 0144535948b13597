#include "geometry/point_storage.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <atomic>
#include <cmath>

#include "core/limits.hpp"
#include "ringlet/error.hpp"

namespace ringlet {
namespace {

uint64_t newRevision() {
  static std::atomic<uint64_t> last = 0;
  return ++last;
}

size_t blocksUpTo(size_t end) { return (end + PointStorage::kBlock - 1) / PointStorage::kBlock; }

}  // namespace

Points::Points(std::vector<glm::vec3> positions) {
  if (positions.empty()) return;
  storage_ = std::make_shared<PointStorage>();
  storage_->revision_ = newRevision();
  storage_->blockRevisions_.assign(blocksUpTo(positions.size()), storage_->revision_);
  storage_->positions_ = std::move(positions);
}

std::span<const glm::vec3> Points::view() const {
  if (!storage_) return {};
  return storage_->positions_;
}

std::span<glm::vec3> Points::edit(size_t first, size_t count) {
  if (first > size() || count > size() - first) {
    throw UsageError(fmt::format("cannot edit {} points from point {}: there are {}", count, first, size()));
  }
  if (count == 0) return {};
  if (storage_.use_count() > 1) {
    auto own = std::make_shared<PointStorage>();
    own->positions_ = storage_->positions_;
    own->blockRevisions_ = storage_->blockRevisions_;
    storage_ = std::move(own);
  }
  storage_->revision_ = newRevision();
  storage_->cache_.reset();
  for (size_t block = first / PointStorage::kBlock; block < blocksUpTo(first + count); ++block) {
    storage_->blockRevisions_[block] = storage_->revision_;
  }
  return std::span(storage_->positions_).subspan(first, count);
}

uint64_t Points::revision() const { return storage_ ? storage_->revision_ : 0; }

std::span<const uint64_t> PointStorage::blockRevisions(const Points& points) {
  if (!points.storage_) return {};
  return points.storage_->blockRevisions_;
}

void checkCount(const Points& points, size_t count, std::string_view what) {
  if (points.size() == count) return;
  throw Error(fmt::format("{} was made with {} points, but is given {} to move them", what, count, points.size()));
}

void checkFinite(std::span<const glm::vec3> points, std::string_view what) {
  const auto fits = [](float x) { return std::abs(x) <= limits::kCoordinate; };
  const auto bad = std::ranges::find_if(points, [&](glm::vec3 p) { return !(fits(p.x) && fits(p.y) && fits(p.z)); });
  if (bad == points.end()) return;
  throw Error(fmt::format("point {} of {} is at {:g},{:g},{:g}, but coordinates must be finite and at most {:g}",
                          bad - points.begin(), what, bad->x, bad->y, bad->z, limits::kCoordinate));
}

}  // namespace ringlet
