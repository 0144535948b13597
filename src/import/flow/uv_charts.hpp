#pragma once

#include "import/hair_surface.hpp"

namespace ringlet {

// Artists lay most cards and locks out so that their hair runs along U or V, the same way in all of one material.
// Where that is so, it is the most exact guide there is. Refers to the surface, which must outlive it.
class UvCharts {
 public:
  // `votes`, one a triangle, show which charts are laid out like that.
  UvCharts(const HairSurface& hair, std::span<const glm::mat3> votes);

  // The way in which the hair's coordinate grows, or zero if the triangle's chart has none.
  glm::vec3 axisAt(uint32_t triangle) const;

  // For each triangle, its axis, signed as its whole chart and its material mostly follow `tipward`, and of length 1 if
  // they are sure.
  std::vector<glm::vec3> agreedWay(std::span<const glm::vec3> tipward) const;

 private:
  struct Chart {
    uint32_t material = 0;
    float area = 0;
    std::optional<int> axis;  // 0 for U, 1 for V
  };

  const HairSurface& hair_;
  std::vector<uint32_t> chartOf_;
  std::vector<Chart> charts_;
};

}  // namespace ringlet
