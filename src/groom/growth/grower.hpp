#pragma once

#include "groom/groom.hpp"

namespace ringlet {

// A strand by its place in a shape.
struct StrandId {
  uint32_t patch = 0;
  uint32_t index = 0;
};

// The shape's strands in the order in which they are exported: stored ones in their file's, and grown ones so that
// every prefix is well spread. Stored strands with no points are left out.
std::vector<StrandId> exportOrder(const Shape& shape);

// Runs the shaders' growing and styling on the CPU, for the given strands. The points are in the groom's own space.
Strands growStrands(const Groom& groom, std::span<const StrandId> chosen);

// The colours of those points, for a grown shape. Empty if its guides have none.
std::vector<glm::vec3> growColours(const Groom& groom, std::span<const StrandId> chosen);

// Puts each grown strand, still in the groom's space, in the group of the guide that starts nearest, if there are
// groups.
void groupAsGuides(const Shape& shape, std::span<const StrandId> chosen, Strands& grown);

}  // namespace ringlet
