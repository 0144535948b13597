#pragma once

#include "curve/type.hpp"
#include "groom/strands.hpp"

// What --strands and --segments do to stored strands.
namespace ringlet {

// `count` strands, from all over the file and in its order; all of them if it has no more.
Strands thinned(const Strands& strands, uint32_t count);

// Each strand with this many segments, of about equal length, along its curve. Ends stay exactly where they are.
// Lone points stay as they are, and a closed strand has at least three segments.
Strands resampled(const Strands& strands, const curve::Type& curve, uint32_t segments);

}  // namespace ringlet
