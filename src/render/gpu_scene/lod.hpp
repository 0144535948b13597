#pragma once

#include "groom/growth/segment_lod.hpp"
#include "render/frame.hpp"

namespace ringlet {

// Fills in how much of a groom is drawn in this frame, and how its work is divided. `packed` has its matrix and
// widths.
void chooseLod(const Groom& groom, const SegmentLod& segmentLod, const Frame& frame, shader::PackedGroom& packed);

// The most pixels that a unit of the groom's length can span, wherever it is drawn.
float greatestPixelsAUnit(const Groom& groom, const shader::PackedGroom& packed, const Frame& frame);

// Whether a run may cover so many pixels that threads should share it.
bool needsSlices(const shader::PackedGroom& packed, float pixelsAUnit, const Frame& frame);

// Boxes in view space, whose convex hull holds all that is drawn of the groom.
std::vector<Box> drawnBounds(const Groom& groom, const shader::PackedGroom& packed);

float meanWidthOf(const shader::PackedGroom& packed);
uint32_t mostSegments(const Shape& shape);  // of any one strand
double totalLengthOf(const Shape& shape);   // of all its strands
float layersOf(const Groom& groom);         // about how many strands deep it lies

}  // namespace ringlet
