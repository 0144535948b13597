// The visibility buffer: what the rasterisers leave in each pixel for shading. Every update is an atomic minimum or sum
// of integers, so the order of the threads does not matter.

#include "../frame.glsl"

// Up to four arrays, end to end. The first three have one word a pixel, and stochastic coverage leaves out two of them.
//  - The visibility word of the fragment to shade: see frame_structs.glsl.
//  - The optical depth: the sum of -ln(1 - coverage) over the fragments in front of the occluder.
//  - The signed nearness of the occluder, as below, or 0 if there is none.
//  - Only while hair deforms, one word a tile: the same 14 bits as a visibility word starts with, and a displacement.
layout(r32ui, binding = VISIBILITY_IMAGE) uniform uimageBuffer visibilityBuffer;

// An occluder is one of the scene's solids, or the host's depth, or the far plane. X has the bits of its nearness, and
// Y has  solid:12 normal:20.  Only solids are shaded; the other two are marked by a negative nearness.
layout(rg32ui, binding = OCCLUDER_IMAGE) readonly uniform uimage2D occluders;

// Each of these starts with the same 14 bits as the visibility word, so the same fragment has the least of them all.
// A detail word ends in  groom:10 across:8.  For the two colour words of a pixel, see vertex_colour.glsl.
layout(r32ui, binding = DETAIL_IMAGE) uniform uimage2D details;
layout(r32ui, binding = VERTEX_COLOUR_IMAGE) uniform uimageBuffer vertexColours;

bool inWindow(ivec2 pixel) {
  return all(lessThan(uvec2(pixel - frame.window.xy), uvec2(frame.window.zw - frame.window.xy)));
}

ivec2 keptInWindow(ivec2 pixel) { return clamp(pixel, frame.window.xy, frame.window.zw - 1); }

// The window is stored in columns one tile wide, so that a strand in any direction stays in few cache lines and pages.
int addressOf(ivec2 pixel) {
  ivec2 place = pixel - frame.window.xy;
  return (place.x & -TILE) * frame.paddedHeight + place.y * TILE + (place.x & (TILE - 1));
}

int opticalDepthWord(int address) { return address + frame.paddedArea; }
int occluderWord(int address) { return address + 2 * frame.paddedArea; }

int displacementWord(ivec2 pixel, bool stochastic) {
  return (addressOf(keptInWindow(pixel)) >> 6) + (stochastic ? 1 : 3) * frame.paddedArea;
}

uint visibilityAt(int address) { return imageLoad(visibilityBuffer, address).x; }
uint opticalDepthAt(int address) { return imageLoad(visibilityBuffer, opticalDepthWord(address)).x; }
float signedOccluderAt(int address) { return uintBitsToFloat(imageLoad(visibilityBuffer, occluderWord(address)).x); }
float occluderAt(int address) { return abs(signedOccluderAt(address)); }

const float OPTICAL_DEPTH_UNIT = 16384.0;
const float OPAQUE_DEPTH = 4.0;  // would let 2% through; opacityOf() rescales so that it lets none
const uint OPAQUE = uint(OPAQUE_DEPTH * OPTICAL_DEPTH_UNIT);

float opacityOf(uint opticalDepth) {
  return min((1.0 - exp(-float(int(opticalDepth)) / OPTICAL_DEPTH_UNIT)) / (1.0 - exp(-OPAQUE_DEPTH)), 1.0);
}

uint opticalDepthOf(float coverage) {
  return uint(
      floorToInt(max(0.5 - OPTICAL_DEPTH_UNIT * 1.0001 * log(1.0 - coverage * (1.0 - exp(-OPAQUE_DEPTH))), 1.0)));
}

// On an octahedral grid of 90 by 90, which just fits 13 bits.
uint packTangent(vec3 tangent) {
  ivec2 cell = floorToInt(octahedralEncode(tangent) * 89.99);
  return uint(cell.x * 90 + cell.y);
}

// For octahedralDecode().
vec2 tangentSquareOf(uint visibility) {
  float cell = float(int(visibility >> 5 & 8191u)) + 0.5;
  float row = floor(cell / 90.0);
  return vec2(row + 0.5, cell - 90.0 * row) / 89.99;
}

// Nine bits for each axis, in steps that grow with the displacement: a twentieth of a pixel at 2 pixels, and one at 40.
uint packDisplacement(vec2 pixels) {
  ivec2 steps = floorToInt(255.5 + 255.0 * pixels / (abs(pixels) + 8.0));
  return uint(steps.x << 9 | steps.y);
}

vec2 displacementOf(uint word) {
  vec2 share = clamp(vec2(ivec2(word >> 9 & 511u, word & 511u) - 255) / 255.0, -0.998, 0.998);
  return 8.0 * share / (1.0 - abs(share));
}

// With stochastic coverage, a pixel starts with its occluder's depth for a visibility word. That word has a tint of 0,
// which no strand has, and one more bit if the occluder is not shaded.
const uint UNSHADED = 32u;

uint occluderVisibility(float signedNearness) {
  return quantisedDepth(abs(signedNearness)) << DEPTH_SHIFT | (signedNearness < 0.0 ? UNSHADED : 0u);
}

bool isStrand(uint visibility) { return visibility != NO_STRAND && (visibility & 31u) != 0u; }
bool isShaded(uint visibility) { return visibility != NO_STRAND && (visibility & 63u) != UNSHADED; }

// The palest tint stands for a strand with no pigment.
bool isGrey(uint visibility) { return (visibility & 31u) == 1u; }

float tintOf(uint visibility) { return (float(visibility & 31u) + 0.5) / 32.0; }
uint depthStepOf(uint visibility) { return (visibility & ~FAILED_COVERAGE) >> DEPTH_SHIFT; }
float depthOf(uint visibility) { return depthOfNearness(nearnessOfStep(depthStepOf(visibility))); }
