// Two-phase occlusion culling: one thread a cluster, one work group a block. The early phase draws the clusters that
// were visible in the last frame. The late phase tests every cluster against the Hi-Z buffer of what the early phase
// drew, and draws the visible ones that it missed. So the last frame changes only the order of the work, never the
// picture.

#include "../compute.glsl"
#include "clusters.glsl"
#include "prefix_sum.glsl"
#include "slices.glsl"

const uint NO_CULLING = 0u;
const uint EARLY = 1u;
const uint LATE = 2u;

uniform uvec2 groomRange;
uniform uint phase;
uniform uint blockCount;
uniform bool slicing;
uniform mat3 groomFromBox;
layout(binding = BOX_TEXTURE) uniform samplerBuffer boxes;
layout(r32ui, binding = HI_Z_IMAGE) readonly uniform uimage2D hiZ;
layout(std430, binding = CLUSTER_STORAGE) buffer Clusters { Cluster clusters[]; };
layout(std430, binding = BLOCK_STORAGE) writeonly buffer Blocks { Block blocks[]; };

uint groomOfBlock(uint block) {
  uvec2 range = groomRange;
  while (range.y - range.x > 1u) {
    uint middle = (range.x + range.y) / 2u;
    range = GROOM(middle).firstBlock <= block ? uvec2(middle, range.y) : uvec2(range.x, middle);
  }
  return range.x;
}

// A stretch is the part of a patch that one of its boxes bounds. These hold the cluster's control points: x up to y.
uvec2 stretchesOf(uint groom, ClusterInfo info) {
  PackedPatch hairPatch = fetchPatch(info.patchIndex);
  uint segments = drawnSegments(hairPatch.segments, GROOM(groom).segmentShare);
  uint fewest = drawnSegments(hairPatch.fewestSegments, GROOM(groom).segmentShare);
  vec2 range = vec2(spanStart(info.span, info.spans, segments), spanStart(info.span + 1u, info.spans, segments)) /
               float(max(segments, 1u));
  if (fewest != segments) range += vec2(-1.0, 1.0) / float(max(fewest, 1u));
  range.x *= 1.0 - GROOM(groom).style.lengthVariation;
  return uvec2(clamp(floor(range.x * float(STRETCHES)), 0.0, float(STRETCHES - 1u)),
               clamp(ceil(range.y * float(STRETCHES)), 1.0, float(STRETCHES)));
}

// A box on screen.
struct Footprint {
  vec4 pixels;  // from xy to zw; empty if the box is outside the frustum
  float nearest;
};

// The margin is a length in view space, and a multiple of the longest step in the box.
Footprint footprintOf(mat4 viewFromBox, uint box, vec2 margin) {
  vec3 middle = (viewFromBox * vec4(texelFetch(boxes, 2 * int(box)).xyz, 1.0)).xyz;
  vec4 size = texelFetch(boxes, 2 * int(box) + 1);
  mat3 spread = mat3(abs(viewFromBox[0].xyz), abs(viewFromBox[1].xyz), abs(viewFromBox[2].xyz));
  vec3 reach = spread * size.xyz + margin.x + margin.y * size.w;
  vec3 low = middle - reach;
  vec3 high = middle + reach;

  Footprint footprint;
  footprint.nearest = max(low.z, frame.nearDepth);
  vec2 scale = 1.0 / vec2(clipW(footprint.nearest), clipW(max(high.z, frame.nearDepth)));
  const float filterReach = 1.5;
  vec2 least = frame.centre + frame.focalLength * min(low.xy * scale.x, low.xy * scale.y) - filterReach;
  vec2 most = frame.centre + frame.focalLength * max(high.xy * scale.x, high.xy * scale.y) + filterReach;
  footprint.pixels = vec4(max(least, frame.window.xy), min(most, frame.window.zw));
  if (high.z < frame.nearDepth) footprint.pixels = vec4(0.0);
  return footprint;
}

bool isHidden(Footprint footprint) {
  ivec2 low = ivec2(footprint.pixels.xy) / TILE;
  ivec2 high = (ivec2(ceil(footprint.pixels.zw)) - 1) / TILE;
  bool large = min(high.x - low.x, high.y - low.y) >= SQUARE - 1;
  int side = large ? SQUARE : 1;
  ivec2 last = high - (side - 1);
  ivec2 origin = ivec2(0, large ? imageSize(hiZ).y / 2 : 0);
  const int mostReads = 512;  // anything larger is seldom hidden
  if ((last.x - low.x + side) * (last.y - low.y + side) > mostReads * side * side) return false;

  uint nearest = quantisedDepth(nearnessOfDepth(footprint.nearest));
  ivec2 tile = low;
  bool hidden;
  do {
    hidden = imageLoad(hiZ, origin + min(tile, last)).x < nearest;
    tile = tile.x < last.x ? ivec2(tile.x + side, tile.y) : ivec2(low.x, tile.y + side);
  } while (hidden && tile.y < last.y + side);
  return hidden;
}

void main() {
  if (groupIndex() >= blockCount) return;
  uint groom = groomOfBlock(groupIndex());
  ClusterInfo info = clusterInfoOf(groom, threadIndex() - GROOM(groom).firstBlock * GROUP);
  mat4 viewFromBox = GROOM(groom).viewFromGroom * mat4(groomFromBox);
  StrandLod strandLod = GROOM(groom).strandLod[info.flyaways];
  vec2 margin = GROOM(groom).scale * vec2(strandLod.margin + GROOM(groom).bulge, GROOM(groom).bulgeAStep);

  // The early phase tests nothing. It needs the bounds of all the stretches only to count the slices.
  uvec2 stretches = stretchesOf(groom, info);
  if (info.drawn == 0u || (phase == EARLY && !slicing)) stretches.y = stretches.x + 1u;
  bool seen = false;
  bool nearSide = false;
  float nearest = 1e30;
  uint stretch = stretches.x;
  do {
    Footprint footprint = footprintOf(viewFromBox, info.patchIndex * STRETCHES + stretch, margin);
    bool inFrustum = all(lessThan(footprint.pixels.xy, footprint.pixels.zw));
    if (stretch == stretches.x) nearSide = inFrustum && footprint.nearest < GROOM(groom).nearSide;
    if (inFrustum) nearest = min(nearest, footprint.nearest);
    if (phase == LATE && inFrustum && !seen) seen = !isHidden(footprint);
  } while (++stretch < stretches.y && (slicing || !seen));

  // In the first frame, the early phase draws the near side of the groom.
  uint lastSeen = clusters[threadIndex()].lastSeen;
  bool early = lastSeen == NOT_TESTED ? nearSide : lastSeen == SEEN;
  bool drawn = phase == NO_CULLING || (phase == EARLY ? early : seen && !early);
  if (phase == LATE) clusters[threadIndex()].lastSeen = seen ? SEEN : HIDDEN;

  ivec2 window = frame.window.zw - frame.window.xy;
  float pixelsAUnit = GROOM(groom).scale * pixelsAUnitAt(nearest);
  uint slices = slicing ? slicesFor(GROOM(groom), strandLod.widening, pixelsAUnit, float(max(window.x, window.y))) : 1u;
  uint end = prefixSum(drawn ? info.drawn * slices : 0u);
  clusters[threadIndex()].end = end;
  clusters[threadIndex()].slices = slices;
  if (gl_LocalInvocationIndex == GROUP - 1u) blocks[groupIndex()] = Block(groom, (end + GROUP - 1u) / GROUP, 0u, 0u);
}
