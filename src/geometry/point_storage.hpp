#pragma once

#include <any>
#include <mutex>
#include <string_view>

#include "ringlet/box.hpp"
#include "ringlet/points.hpp"

namespace ringlet {

// What Points hold, and what the library reads of them that their users need not.
class PointStorage {
 public:
  static constexpr size_t kBlock = 256;  // points; smaller blocks upload less of an edit, and take longer to compare

  // For each block of points, the revision that last changed it. No two edits anywhere have the same revision, so two
  // blocks in the same place with the same number are equal, whatever was copied or assigned in between.
  static std::span<const uint64_t> blockRevisions(const Points& points);

  // The result of make(), which is kept until the points are edited or asked about for another `owner`. The points
  // must not be empty.
  template <class Make>
  static auto cached(const Points& points, const std::shared_ptr<const void>& owner, Make make) {
    using Value = decltype(make());
    PointStorage& storage = *points.storage_;
    const std::lock_guard lock(storage.mutex_);
    if (storage.cacheOwner_.lock() != owner || storage.cache_.type() != typeid(Value)) {
      storage.cache_ = make();
      storage.cacheOwner_ = owner;
    }
    return std::any_cast<Value>(storage.cache_);
  }

 private:
  friend class Points;

  std::vector<glm::vec3> positions_;
  std::vector<uint64_t> blockRevisions_;
  uint64_t revision_ = 0;

  std::mutex mutex_;  // copies of one Points may be read by several threads
  std::weak_ptr<const void> cacheOwner_;
  std::any cache_;
};

// Throws Error unless there are `count` points. `what` names their owner, as in "the groom".
void checkCount(const Points& points, size_t count, std::string_view what);

// Throws Error, naming the first point that is not finite or lies beyond limits::kCoordinate, if there is one.
void checkFinite(std::span<const glm::vec3> points, std::string_view what);

}  // namespace ringlet
