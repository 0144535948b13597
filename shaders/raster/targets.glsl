// What the rasterisers leave for shading. Every update is an integer minimum or sum, so their order does not matter.

#include "../frame.glsl"

// The bits of the solid's inverse depth, or 0; then its index and its normal.
layout(rg32ui, binding = HEAD_IMAGE) readonly uniform uimage2D heads;
// The key of the strand to shade.
layout(r32ui, binding = FIBRE_IMAGE) uniform uimage2D fibres;
// The sum of -ln(1 - coverage) over the strands in front of the solid.
layout(r32ui, binding = OPTICAL_DEPTH_IMAGE) uniform uimage2D opticalDepths;
// Two more keys that start as the fibre's does, and end in  groom:10 across:8  and in  blue:6 green:6 red:6.
layout(r32ui, binding = DETAIL_IMAGE) uniform uimage2D details;
layout(r32ui, binding = PAINT_IMAGE) uniform uimage2D paints;

const float OPTICAL_DEPTH_UNIT = 16384.0;
const float OPAQUE_DEPTH = 4.0;  // lets 2% through, which opacityOf() spreads over the whole range
const uint OPAQUE = uint(OPAQUE_DEPTH * OPTICAL_DEPTH_UNIT);

float opacityOf(uint opticalDepth) {
  return min((1.0 - exp(-float(opticalDepth) / OPTICAL_DEPTH_UNIT)) / (1.0 - exp(-OPAQUE_DEPTH)), 1.0);
}

uint opticalDepthOf(float coverage) {
  return uint(int(0.5 - OPTICAL_DEPTH_UNIT * 1.0001 * log(1.0 - coverage * (1.0 - exp(-OPAQUE_DEPTH)))));
}

float headInverseDepth(ivec2 pixel) { return uintBitsToFloat(imageLoad(heads, pixel).x); }

uint packTangent(vec3 tangent) {
  ivec2 cell = ivec2(foldDirection(tangent) * 89.99);
  return uint(cell.x * 90 + cell.y);
}

vec3 tangentOfKey(uint key) {
  uint cell = key >> 5 & 8191u;
  return unfoldDirection((vec2(cell / 90u, cell % 90u) + 0.5) / 89.99);
}

float tintOfKey(uint key) { return (float(key & 31u) + 0.5) / 32.0; }
