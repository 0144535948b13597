#pragma once

#include "app/build/load.hpp"

namespace ringlet {

// For each node, a guess at its shadow group. What was placed together is one group, and so are two placements of which
// one has its middle within the other's bounds, as a wig has on a head. The rest keep apart, for sharper shadows.
std::vector<uint32_t> guessShadowGroups(const Loaded& loaded);

}  // namespace ringlet
