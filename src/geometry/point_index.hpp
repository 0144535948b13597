#pragma once

#include <compare>
#include <cstdint>
#include <glm/vec3.hpp>
#include <memory>
#include <vector>

namespace ringlet {

struct NearPoint {
  float distance;
  uint32_t index;

  auto operator<=>(const NearPoint&) const = default;
};

// Finds the points near a place, in logarithmic time.
class PointIndex {
 public:
  explicit PointIndex(std::vector<glm::vec3> points);
  ~PointIndex();

  // Replaces `found` with the numbers of the points within the radius.
  void within(glm::vec3 place, float radius, std::vector<uint32_t>& found) const;

  // The `count` points nearest to one of the points, without that one. The nearest come first, and of two as near the
  // lower number; but of more than `count` in its very place, any may be chosen.
  std::vector<NearPoint> nearestTo(uint32_t point, size_t count) const;

 private:
  struct Tree;
  std::unique_ptr<Tree> tree_;
};

}  // namespace ringlet
