#pragma once

#include "ringlet/groom.hpp"

namespace ringlet {

// Takes from a groom that was just read whatever its file says that cannot be believed: absurd widths, and a curve type
// that there is none of. Afterwards its origin has a width only if that is fit to draw with. Returns the warnings.
std::vector<std::string> dropDoubtfulClaims(Groom& groom);

}  // namespace ringlet
