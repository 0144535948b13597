#pragma once

#include "groom/strands.hpp"

namespace ringlet::io {

// An array holds strands of one length, so people pad the shorter ones with rows of zeros or of NaN. This drops such
// rows, with a warning. Strands that really end at the origin are left alone.
void dropPadding(Strands& strands, std::vector<std::string>& warnings);

}  // namespace ringlet::io
