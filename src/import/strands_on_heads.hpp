#pragma once

#include <optional>
#include <string>

#include "geometry/mesh.hpp"
#include "groom/strands.hpp"

// What the solids under them say about stored strands.
namespace ringlet {

// Turns each strand whose tip is on a solid and whose root is not. Returns how many there were.
size_t turnTipFirstStrands(Strands& strands, std::span<const Mesh* const> solids);

// A warning with both places, if no head is near the hair or all are far too small for it: a sign of other units or
// another origin.
std::optional<std::string> describeFarHeads(const Strands& hair, std::span<const Mesh* const> heads);

}  // namespace ringlet
