// What the rasterisers leave for shading. Every update is an integer minimum or sum, so their order does not matter.

#include "../frame.glsl"

struct Pixel {
  uint fibre;         // the key of the strand to shade
  uint opticalDepth;  // the sum of -ln(1 - coverage) over the strands in front of the head
  float head;         // the inverse depth of the solid, or 0
  uint surface;       // the solid's index, and its normal
};

// Two views of one buffer: one load gets a whole pixel, and atomics reach its first two words.
layout(rgba32ui, binding = PIXEL_IMAGE) uniform uimageBuffer pixels;
layout(r32ui, binding = WORD_IMAGE) uniform uimageBuffer pixelWords;

// Two more keys that start as the fibre's does, and end in  groom:10 across:8  and in  blue:6 green:6 red:6.
layout(r32ui, binding = DETAIL_IMAGE) uniform uimage2D details;
layout(r32ui, binding = PAINT_IMAGE) uniform uimage2D paints;

bool inWindow(ivec2 pixel) { return all(lessThan(uvec2(pixel - frame.window.xy), uvec2(frame.window.zw - frame.window.xy))); }

// The window lies in columns one tile wide, so that a strand in any direction stays in few cache lines and pages.
int addressOf(ivec2 pixel) {
  ivec2 place = pixel - frame.window.xy;
  return (place.x & -TILE) * frame.columnHeight + place.y * TILE + (place.x & (TILE - 1));
}

Pixel pixelAt(int address) {
  uvec4 words = imageLoad(pixels, address);
  return Pixel(words.x, words.y, uintBitsToFloat(words.z), words.w);
}

const float OPTICAL_DEPTH_UNIT = 16384.0;
const float OPAQUE_DEPTH = 4.0;  // lets 2% through, which opacityOf() spreads over the whole range
const uint OPAQUE = uint(OPAQUE_DEPTH * OPTICAL_DEPTH_UNIT);

float opacityOf(uint opticalDepth) {
  return min((1.0 - exp(-float(opticalDepth) / OPTICAL_DEPTH_UNIT)) / (1.0 - exp(-OPAQUE_DEPTH)), 1.0);
}

uint opticalDepthOf(float coverage) {
  return uint(int(0.5 - OPTICAL_DEPTH_UNIT * 1.0001 * log(1.0 - coverage * (1.0 - exp(-OPAQUE_DEPTH)))));
}

uint packTangent(vec3 tangent) {
  ivec2 cell = ivec2(foldDirection(tangent) * 89.99);
  return uint(cell.x * 90 + cell.y);
}

vec3 tangentOfKey(uint key) {
  float cell = float(int(key >> 5 & 8191u)) + 0.5;
  float row = floor(cell / 90.0);
  return unfoldDirection(vec2(row + 0.5, cell - 90.0 * row) / 89.99);
}

float tintOfKey(uint key) { return (float(key & 31u) + 0.5) / 32.0; }
