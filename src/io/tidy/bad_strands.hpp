#pragma once

#include "groom/strands.hpp"

namespace ringlet::io {

// Drops strands with no points, and those with a position, width or colour that is not finite: simulations and neural
// reconstructions often leave a few in an otherwise good file. Warns of each kind, and if all that are left are bald.
void dropBadStrands(Strands& strands, std::vector<std::string>& warnings);

}  // namespace ringlet::io
