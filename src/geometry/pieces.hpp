#pragma once

#include "geometry/surface.hpp"

namespace ringlet {

// One connected part of a surface: a lock, a card, a head.
struct Piece {
  Surface surface;
  std::vector<uint32_t> faces;  // in the whole surface
};

// Splits a surface into pieces, in the order of their first faces, after welding its seams. A seam is where two open
// edges lie in the same place, except where whole locks merely stand side by side. A piece that lies exactly
// on an earlier one is left out. Positions must be finite.
std::vector<Piece> findPieces(Surface surface);

}  // namespace ringlet
