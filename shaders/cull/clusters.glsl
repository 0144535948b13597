// A cluster is one span of one patch's strands: what culling keeps or drops. Flyaways have clusters of their own, so
// that the others' bounds stay tight.

#include "../strand/tables.glsl"

#include "../strand/drawn_segments.glsl"
#include "../strand/random.glsl"
#include "../strand/style.glsl"

struct ClusterInfo {
  uint patchIndex;
  uint span;
  uint spans;     // of this patch; a span past them is empty
  uint flyaways;  // 0 or 1
  uint strands;
  uint drawn;        // the strands that level of detail keeps
  float rankOffset;  // 0 to 1, so that patches do not all gain a strand at once
};

// `cluster` counts from the groom's first.
ClusterInfo clusterInfoOf(uint groom, uint cluster) {
  uint patchCount = GROOM(groom).patches;
  uint row = cluster / GROOM(groom).spans;
  ClusterInfo info;
  info.flyaways = row >= patchCount ? 1u : 0u;
  info.patchIndex = GROOM(groom).firstPatch + row % patchCount;
  info.span = cluster % GROOM(groom).spans;

  PackedPatch hairPatch = fetchPatch(info.patchIndex);
  uint runLength = GROOM(groom).runLength;
  info.spans = max((drawnSegments(hairPatch.segments, GROOM(groom).segmentShare) + runLength - 1u) / runLength, 1u);

  PackedStyle style = GROOM(groom).style;
  uint period = style.flyawayPeriod;
  uint flyaways = period == 0u ? 0u : (hairPatch.strands + period - 1u - firstFlyaway(style, hairPatch)) / period;
  info.strands = info.flyaways == 1u ? flyaways : hairPatch.strands - flyaways;
  info.rankOffset = fract(hairPatch.phase + 0.5 * float(info.flyaways) + frame.sequenceOffset);

  float reach = GROOM(groom).strandLod[info.flyaways].reach;
  info.drawn = reach >= 1.0 ? info.strands : uint(max(ceil(reach * float(info.strands) - info.rankOffset), 0.0));
  if (row >= 2u * patchCount || info.span >= info.spans) info.drawn = 0u;
  return info;
}

// From a strand's number among those that the cluster draws to its index in its patch.
uint strandInSlot(uint groom, ClusterInfo info, uint slot) {
  uint member = slot + uint(frame.sequenceOffset * float(info.strands));
  if (member >= info.strands) member -= info.strands;
  PackedStyle style = GROOM(groom).style;
  uint period = style.flyawayPeriod;
  if (period == 0u) return member;
  uint first = firstFlyaway(style, fetchPatch(info.patchIndex));
  return info.flyaways == 1u ? first + member * period : member + (member + period - 1u - first) / (period - 1u);
}
