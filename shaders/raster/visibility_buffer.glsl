// What the rasterisers leave for shading. Every update is an integer minimum or sum, so their order does not matter.

#include "../frame.glsl"

// Three planes of one word a pixel, end to end: the key of the strand to shade; the sum of -ln(1 - coverage) over the
// strands in front of the solid; and the solid's inverse depth, or 0. Snapped strands use the first alone.
layout(r32ui, binding = PIXEL_IMAGE) uniform uimageBuffer planes;

// What the head pass drew: the bits of the inverse depth, or 0; then  head:12 normal:20.
layout(rg32ui, binding = HEAD_IMAGE) readonly uniform uimage2D heads;

// Two more keys that start as the fibre's does, and end in  groom:10 across:8  and in  blue:6 green:6 red:6.
layout(r32ui, binding = DETAIL_IMAGE) uniform uimage2D details;
layout(r32ui, binding = PAINT_IMAGE) uniform uimage2D paints;

bool inWindow(ivec2 pixel) {
  return all(lessThan(uvec2(pixel - frame.window.xy), uvec2(frame.window.zw - frame.window.xy)));
}

// The window lies in columns one tile wide, so that a strand in any direction stays in few cache lines and pages.
int addressOf(ivec2 pixel) {
  ivec2 place = pixel - frame.window.xy;
  return (place.x & -TILE) * frame.columnHeight + place.y * TILE + (place.x & (TILE - 1));
}

int opticalDepthWord(int address) { return address + frame.planeSize; }
int headWord(int address) { return address + 2 * frame.planeSize; }

uint keyAt(int address) { return imageLoad(planes, address).x; }
uint opticalDepthAt(int address) { return imageLoad(planes, opticalDepthWord(address)).x; }
float headAt(int address) { return uintBitsToFloat(imageLoad(planes, headWord(address)).x); }

const float OPTICAL_DEPTH_UNIT = 16384.0;
const float OPAQUE_DEPTH = 4.0;  // lets 2% through, which opacityOf() spreads over the whole range
const uint OPAQUE = uint(OPAQUE_DEPTH * OPTICAL_DEPTH_UNIT);

float opacityOf(uint opticalDepth) {
  return min((1.0 - exp(-float(int(opticalDepth)) / OPTICAL_DEPTH_UNIT)) / (1.0 - exp(-OPAQUE_DEPTH)), 1.0);
}

uint opticalDepthOf(float coverage) {
  return uint(int(max(0.5 - OPTICAL_DEPTH_UNIT * 1.0001 * log(1.0 - coverage * (1.0 - exp(-OPAQUE_DEPTH))), 1.0)));
}

uint packTangent(vec3 tangent) {
  ivec2 cell = ivec2(octahedralEncode(tangent) * 89.99);
  return uint(cell.x * 90 + cell.y);
}

vec3 tangentOfKey(uint key) {
  float cell = float(int(key >> 5 & 8191u)) + 0.5;
  float row = floor(cell / 90.0);
  return octahedralDecode(vec2(row + 0.5, cell - 90.0 * row) / 89.99);
}

// No strand has a tint of zero, and a solid's key has.
bool isStrand(uint key) { return key != NO_FIBRE && (key & 31u) != 0u; }

float tintOfKey(uint key) { return (float(key & 31u) + 0.5) / 32.0; }
