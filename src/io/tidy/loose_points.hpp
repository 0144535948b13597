#pragma once

#include "groom/strands.hpp"
#include "io/bytes/source.hpp"

namespace ringlet::io {

// Divides points that a file lists with no topology into strands of `stride` points. If that is 0, it is found from
// the jumps between one strand's tip and the next one's root, with a warning. Throws Error if none fits.
// Points that are in strands already stay so.
void divideLoosePoints(Strands& strands, uint32_t stride, const Source& source, std::vector<std::string>& warnings);

}  // namespace ringlet::io
