#pragma once

#include <cstdint>
#include <glm/vec3.hpp>
#include <memory>
#include <vector>

namespace ringlet {

// Finds the points near a place, in logarithmic time.
class PointIndex {
 public:
  explicit PointIndex(std::vector<glm::vec3> points);
  ~PointIndex();

  // Replaces `found` with the numbers of the points within the radius.
  void within(glm::vec3 place, float radius, std::vector<uint32_t>& found) const;

 private:
  struct Tree;
  std::unique_ptr<Tree> tree_;
};

}  // namespace ringlet
