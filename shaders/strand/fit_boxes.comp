// Bounds stored strands whose points have moved: one thread for each stretch of each patch. A long strand takes several
// rounds, each of which adds its next few points, since a driver may cut a long loop short.

#include "../compute.glsl"
#include "tables.glsl"

uniform uvec2 patchRange;  // the first, and how many
uniform uvec2 pointRange;  // the same, of each stretch's points in this round
layout(rgba32f, binding = OUTPUT_IMAGE) uniform imageBuffer storedBoxes;

void main() {
  if (threadIndex() / STRETCHES >= patchRange.y) return;
  uint index = patchRange.x + threadIndex() / STRETCHES;
  uint stretch = threadIndex() % STRETCHES;
  int at = 2 * int(index * STRETCHES + stretch);

  vec3 low = vec3(1e30);
  vec3 high = vec3(-1e30);
  if (pointRange.x > 0u) {
    low = imageLoad(storedBoxes, at).xyz - imageLoad(storedBoxes, at + 1).xyz;
    high = imageLoad(storedBoxes, at).xyz + imageLoad(storedBoxes, at + 1).xyz;
  }
  uint firstStrand = fetchPatch(index).firstStrand;
  uint strands = fetchPatch(index).strands;
  for (uint strand = 0u; strand < strands; ++strand) {
    // A stretch reaches out to the control points on both sides of it. A closed strand ends on its first.
    uvec2 record = fetchStrand(firstStrand + strand);
    uint segments = record.y >> 1u;
    uint points = segments + 1u - (record.y & 1u);
    uint whole = segments / STRETCHES;  // taken apart, lest the products overflow
    uint extra = segments % STRETCHES;
    uint first = stretch * whole + stretch * extra / STRETCHES + pointRange.x;
    uint last = (stretch + 1u) * whole + ((stretch + 1u) * extra + STRETCHES - 1u) / STRETCHES;
    for (uint i = first; i <= min(last, first + pointRange.y - 1u); ++i) {
      vec3 point = fetchPoint(record.x + (i < points ? i : 0u));
      low = min(low, point);
      high = max(high, point);
    }
  }
  imageStore(storedBoxes, at, vec4(0.5 * (low + high), 0.0));
  imageStore(storedBoxes, at + 1, vec4(0.5 * (high - low), 0.0));
}
