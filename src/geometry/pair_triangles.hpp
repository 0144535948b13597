#pragma once

#include "geometry/surface.hpp"

namespace ringlet {

// Undoes an exporter's triangulation, whatever diagonals and order it chose. Closed loops of quads are found whole,
// each from the last, so they may be twisted or sheared. Other triangles are paired where they make a fair quad, and
// otherwise stay triangles. The vertices keep their numbers. A surface with any larger face is returned as it is.
Surface pairTriangles(Surface surface);

}  // namespace ringlet
