// What the host packs for growing and styling. Compiled as GLSL (std430) and as C++.

CONSTANT uint STRETCHES = 16u;  // a patch is bounded by this many boxes, root to tip
CONSTANT int SECTION_TEXELS = 4;
CONSTANT int PATCH_TEXELS = 5;

// See Patch in src/groom/shape.hpp. Variables of this type are called hairPatch, since `patch` is a keyword of GLSL.
// fetchPatch() in tables.glsl reads the fields in this order.
struct PackedPatch {
  uvec4 guides;  // the first knot of each
  uint layers;
  uint firstLayer;
  uint strands;
  uint firstStrand;
  uint segments;
  uint fewestSegments;
  uint firstSection;
  uint lastStation;  // a section stands at each station, from 0 at the root, evenly spaced along the hair
  vec2 rootTaper;
  float rootSize;
  float phase;
  float extent;
  float lead;
  uint id;    // its index in its shape
  uint wave;  // which of its batch's waves it has
};

// See Style in include/ringlet/style.hpp. A ripple is its amplitude, its frequency and the inverse of its ramp.
struct PackedStyle {
  vec4 curl;
  vec4 kink;
  vec4 frizz;
  float clump;
  float inverseClumpSize;
  float inverseClumpRamp;
  float lengthVariation;
  float flyawayReach;
  float inverseFlyawayRamp;
  uint flyawayPeriod;  // one strand in this many strays; 0 for none
  uint seed;
};

// A patch at one station. What `a`, `b` and `c` hold depends on the source: see grown_section.glsl and
// stored_section.glsl.
struct Section {
  vec4 axes;  // the frame, as a quaternion
  vec4 a;
  vec4 b;
  vec4 c;
};
