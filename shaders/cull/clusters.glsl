// A cluster is one span of one patch's strands: what culling keeps or drops. Flyaways have clusters of their own, so
// that the others' bounds stay tight.

#include "../strand/tables.glsl"

#include "../strand/drawn_segments.glsl"
#include "../strand/random.glsl"
#include "../strand/style.glsl"

struct Members {
  uint patchIndex;
  uint span;
  uint spans;     // of this patch; a span past them is empty
  uint flyaways;  // 0 or 1
  uint strands;
  uint drawn;
  float phase;
};

// `cluster` counts from the groom's first.
Members membersOf(uint groom, uint cluster) {
  uint patchCount = grooms[groom].patches;
  uint row = cluster / grooms[groom].spans;
  Members members;
  members.flyaways = row >= patchCount ? 1u : 0u;
  members.patchIndex = grooms[groom].firstPatch + row % patchCount;
  members.span = cluster % grooms[groom].spans;

  PackedPatch hairPatch = patches[members.patchIndex];
  uint runLength = grooms[groom].runLength;
  members.spans = max((drawnSegments(hairPatch.segments, grooms[groom].segmentShare) + runLength - 1u) / runLength, 1u);

  PackedStyle style = grooms[groom].style;
  uint period = style.flyawayPeriod;
  uint flyaways = period == 0u ? 0u : (hairPatch.strands + period - 1u - firstFlyaway(style, hairPatch)) / period;
  members.strands = members.flyaways == 1u ? flyaways : hairPatch.strands - flyaways;
  members.phase = fract(hairPatch.phase + 0.5 * float(members.flyaways) + frame.shuffle);

  float reach = grooms[groom].strandLod[members.flyaways].reach;
  members.drawn = reach >= 1.0 ? members.strands : uint(max(ceil(reach * float(members.strands) - members.phase), 0.0));
  if (row >= 2u * patchCount || members.span >= members.spans) members.drawn = 0u;
  return members;
}

// The index in its patch of the cluster's strand in the given slot.
uint strandInSlot(uint groom, Members members, uint slot) {
  uint member = slot + uint(frame.shuffle * float(members.strands));
  if (member >= members.strands) member -= members.strands;
  PackedStyle style = grooms[groom].style;
  uint period = style.flyawayPeriod;
  if (period == 0u) return member;
  uint first = firstFlyaway(style, patches[members.patchIndex]);
  return members.flyaways == 1u ? first + member * period : member + (member + period - 1u - first) / (period - 1u);
}
