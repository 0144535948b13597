#pragma once

#include "groom/growth/segment_lod.hpp"
#include "render/frame.hpp"

namespace ringlet {

// The quickest way of rasterising that suits a groom's strands.
enum class RasterMode {
  AlphaTested,  // many deep, and widened to about a pixel
  Dense,        // many deep
  Thin,         // under a pixel wide, and sparse enough to need antialiasing one by one
  Wide,         // more than a pixel, or crossing the near plane
};

// Fills in how much of a groom is drawn in this frame, and how its work is divided. `packed` has its matrix and
// widths.
RasterMode chooseLod(const Groom& groom, const SegmentLod& segmentLod, const Frame& frame, shader::PackedGroom& packed);

// Boxes in view space, whose convex hull holds all that is drawn of the groom.
std::vector<Box> drawnBounds(const Groom& groom, const shader::PackedGroom& packed);

float meanWidthOf(const shader::PackedGroom& packed);
uint32_t mostSegments(const Shape& shape);  // of any one strand

}  // namespace ringlet
