#pragma once

#include "groom/coarsening.hpp"
#include "render/frame.hpp"

namespace ringlet {

// Fills in how much of a groom is drawn in this frame, and how its work is divided. `packed` has its matrix and
// widths. Returns whether it takes the rasteriser for wide strands.
bool chooseDetail(const Groom& groom, const Coarsening& coarsening, const Frame& frame, shader::PackedGroom& packed);

// In view space: holds all that is drawn of the groom.
Box drawnBounds(const Groom& groom, const shader::PackedGroom& packed);

float meanWidthOf(const shader::PackedGroom& packed);
uint32_t mostSegments(const Shape& shape);  // of any one strand

}  // namespace ringlet
