#pragma once

#include "groom/growth/segment_lod.hpp"
#include "render/frame.hpp"

namespace ringlet {

// What a groom's strands ask of the rasteriser.
enum class Breadth {
  Thinned,  // many deep, and widened to about a pixel
  Dense,    // many deep
  Thin,
  Wide,  // more than a pixel, or crossing the near plane
};

// Fills in how much of a groom is drawn in this frame, and how its work is divided. `packed` has its matrix and
// widths.
Breadth chooseLod(const Groom& groom, const SegmentLod& segmentLod, const Frame& frame, shader::PackedGroom& packed);

// In view space: their hull holds all that is drawn of the groom.
std::vector<Box> drawnBounds(const Groom& groom, const shader::PackedGroom& packed);

float meanWidthOf(const shader::PackedGroom& packed);
uint32_t mostSegments(const Shape& shape);  // of any one strand

}  // namespace ringlet
