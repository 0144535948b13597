#pragma once

#include <span>
#include <string_view>

#include "ringlet/api.hpp"

namespace ringlet {

// One way of moving a strand off its path. Lengths are in the groom's own units.
struct Ripple {
  float amplitude = 0;
  float period = 1;   // along the strand
  float ramp = 0.2f;  // the share of the strand, from the root, over which the effect grows to its full strength

  bool operator==(const Ripple&) const = default;
};

// What is done to strands, every frame, between their path and their control points. Roots never move.
struct Style {
  Ripple wave;   // from side to side, in step across the groom
  Ripple curl;   // a helix for each clump
  Ripple kink;   // a zigzag for each strand
  Ripple frizz;  // a smooth wander for each strand

  float clump = 0;  // how far strands close on the middle of their clump, 0 to 1
  float clumpSize = 1;
  float clumpRamp = 0.8f;

  float flyaways = 0;  // the share of strands that stray, 0 to 0.5
  float flyawayReach = 0;
  float flyawayRamp = 0.7f;

  float lengthVariation = 0;  // the most that a strand is cut short, 0 to 0.9

  bool operator==(const Style&) const = default;
};

RINGLET_API std::span<const std::string_view> styleNames();  // "none" first

// A named style for a groom in which a metre is this many units. Throws UsageError for an unknown name.
RINGLET_API Style namedStyle(std::string_view name, float unitsPerMetre);

// Just enough unevenness to read as hair: ragged ends, slight clumps and a few strays. It keeps the modelled shape.
RINGLET_API Style looseStyle(float unitsPerMetre);

// The farthest that the ripples move any point, and that a flyaway strays beyond that.
RINGLET_API float rippleReach(const Style& style);
RINGLET_API float flyawayReach(const Style& style);

// How many segments a strand of this length needs to show the style.
RINGLET_API int segmentsFor(const Style& style, float strandLength);

}  // namespace ringlet
