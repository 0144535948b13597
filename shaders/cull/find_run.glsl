// From a thread of the launch that culling scheduled to the run that it draws.

#include "../strand/run.glsl"
#include "../strand/source.glsl"
#include "clusters.glsl"

layout(location = 0) uniform uint blockCount;
layout(location = 2) uniform uvec2 part;  // which, and of how many
layout(std430, binding = CLUSTER_STORAGE) readonly buffer Clusters { Cluster clusters[]; };
layout(std430, binding = BLOCK_STORAGE) readonly buffer Blocks { Block blocks[]; };

// A whole group lies in one block, so a GPU keeps the groom's data in scalar registers. An idle thread's run is empty.
Run findRun(uint groupInPart, uint lane) {
  uint group = groupInPart * part.y + part.x;
  uint block = 0u;
  for (uint step = 1u << findMSB(blockCount); step > 0u; step /= 2u) {
    if (block + step < blockCount && blocks[block + step - 1u].end <= group) block += step;
  }
  uint thread = (group + blocks[block].groups - blocks[block].end) * GROUP + lane;

  uint cluster = block * GROUP;
  uint start = 0u;
  for (uint step = GROUP / 2u; step > 0u; step /= 2u) {
    uint end = clusters[cluster + step - 1u].end;
    if (end <= thread) {
      cluster += step;
      start = end;
    }
  }

  Run run;
  run.groom = DETAILED == 1 ? blocks[block].groom : 0u;  // with no detail words there is only one groom
  run.slices = DENSE ? 1u : clusters[cluster].slices;    // dense hair is too small on screen to be sliced
  ClusterInfo info = clusterInfoOf(run.groom, cluster - grooms[run.groom].firstBlock * GROUP);
  bool idle = thread >= clusters[cluster].end;
  uint slot = idle ? 0u : (thread - start) / run.slices;
  run.slice = (thread - start) % run.slices;
  run.patchIndex = info.patchIndex;
  run.index = idle ? 0u : strandInSlot(run.groom, info, slot);

  PackedPatch hairPatch = patches[run.patchIndex];
  uint segments = segmentsOf(hairPatch, strandOf(grooms[run.groom].style, hairPatch, run.index));
  run.segments = drawnSegments(segments, grooms[run.groom].segmentShare);
  run.first = spanStart(info.span, info.spans, run.segments);
  run.last = idle ? run.first : spanStart(info.span + 1u, info.spans, run.segments);

  StrandLod strandLod = grooms[run.groom].strandLod[info.flyaways];
  float rank = (float(slot) + info.rankOffset) / float(max(info.strands, 1u));
  run.widening = strandLod.widening * min((strandLod.reach - rank) * strandLod.inverseBand, 1.0);
  run.threshold = min(rank / strandLod.reach, 0.999);
  return run;
}
