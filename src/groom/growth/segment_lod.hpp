#pragma once

#include "groom/groom.hpp"

namespace ringlet {

// What a groom loses when its strands are drawn through only some of their control points, measured on a few of them.
class SegmentLod {
 public:
  struct Level {
    float share = 1;        // of the segments
    float error = 0;        // the root mean square distance of the dropped points from the coarser curve
    float lengthShare = 1;  // of the strands' length that is left
  };

  explicit SegmentLod(const Groom& groom);

  // Whether the measurements hold for that groom too. Its pose and seed may differ, which leave it about as smooth.
  bool describes(const Groom& groom) const;

  // The coarsest level within the error that keeps this share of the length. It changes smoothly, so nothing pops.
  Level within(float error, float lengthShare) const;

 private:
  std::shared_ptr<const Shape> shape_;
  Style style_;
  curve::Type curve_;
  uint64_t revision_;  // of the groom's points
  std::vector<Level> levels_;
};

// How many segments a strand is drawn with when only a share of them is wanted.
uint32_t drawnSegments(uint32_t segments, float share);

}  // namespace ringlet
