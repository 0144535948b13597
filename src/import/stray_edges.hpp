#pragma once

#include "geometry/surface.hpp"
#include "groom/strands.hpp"

namespace ringlet {

// Modelling leaves loose edges behind, and exporters write them as lines. If the surface has faces, this drops the
// strands that have no length, that run along its edges, or that only join two of its vertices; and all of
// them if they are the debris that decimation leaves.
void dropStrayEdges(Strands& strands, const Surface& surface);

}  // namespace ringlet
