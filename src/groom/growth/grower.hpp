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

// What those strands of a grown shape inherit: the guides' attributes at the places where they pass. Width is not among
// them, since a grown strand has the groom's own, from root to tip.
Attributes growAttributes(const Groom& groom, std::span<const StrandId> chosen);

}  // namespace ringlet
