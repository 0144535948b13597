#pragma once

#include "ringlet/box.hpp"

namespace ringlet {

struct Shape;

// How much room a groom's points take, before styling. Culling, level of detail and shadows all go by it.
struct Envelope {
  Box bounds;
  std::vector<Box> outline;  // see outlineOf()
  float longestSegment = 0;
  float longestGuideSegment = 0;  // of a hair mesh

  // Of stored strands: the same number of boxes for each patch. A Shape has one for each stretch.
  std::vector<Box> storedBounds;
};

// No spline runs faster than this many times its chord's speed.
constexpr float kFastestSpline = 2;

// The envelope that a shape has when these stand for the points of its paths. Throws Error if one is not finite.
Envelope envelopeOf(const Shape& shape, std::span<const glm::vec3> points);

}  // namespace ringlet
