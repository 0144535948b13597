#pragma once

#include <cstdint>
#include <glm/vec3.hpp>
#include <memory>
#include <span>
#include <vector>

#include "ringlet/api.hpp"

namespace ringlet {

// Positions that change from frame to frame, kept apart from the topology that they belong to. A renderer uploads only
// those that were edited since it last drew them.
//
// Copies are cheap, and share their memory until one of them is edited. Points with no copy are edited in place.
class RINGLET_API Points {
 public:
  Points() = default;
  explicit Points(std::vector<glm::vec3> positions);

  std::span<const glm::vec3> view() const;
  size_t size() const { return view().size(); }
  bool empty() const { return view().empty(); }

  // Marks all the points, or `count` of them, as changed, and returns them to be written. Finish writing before these
  // Points are drawn, measured or copied, and call edit() again for the next change. Throws UsageError for a range that
  // passes the end.
  std::span<glm::vec3> edit() { return edit(0, size()); }
  std::span<glm::vec3> edit(size_t first, size_t count);

  // Points with the same revision have the same positions. It is 0 for empty ones.
  uint64_t revision() const;

 private:
  friend class PointStorage;
  std::shared_ptr<class PointStorage> storage_;
};

}  // namespace ringlet
