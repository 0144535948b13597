// From a thread of the launch that culling scheduled to the run that it draws.

#include "../strand/run.glsl"
#include "../strand/source.glsl"
#include "clusters.glsl"

uniform uint blockCount;
uniform uvec2 part;  // which, and of how many
layout(binding = CLUSTER_TEXTURE) uniform usamplerBuffer clusterTable;
layout(binding = BLOCK_TEXTURE) uniform usamplerBuffer blockTable;

Cluster fetchCluster(uint index) {
  uvec4 words = texelFetch(clusterTable, int(index));
  return Cluster(words.x, words.y, words.z, words.w);
}

Block fetchBlock(uint index) {
  uvec4 words = texelFetch(blockTable, int(index));
  return Block(words.x, words.y, words.z, words.w);
}

// A whole group lies in one block, so a GPU keeps the groom's data in scalar registers. An idle thread's run is empty.
Run findRun(uint groupInPart, uint lane) {
  uint group = groupInPart * part.y + part.x;
  uint block = 0u;
  for (uint step = 1u << findMSB(blockCount); step > 0u; step /= 2u) {
    if (block + step < blockCount && fetchBlock(block + step - 1u).end <= group) block += step;
  }
  uint thread = (group + fetchBlock(block).groups - fetchBlock(block).end) * GROUP + lane;

  uint cluster = block * GROUP;
  uint start = 0u;
  for (uint step = GROUP / 2u; step > 0u; step /= 2u) {
    uint end = fetchCluster(cluster + step - 1u).end;
    if (end <= thread) {
      cluster += step;
      start = end;
    }
  }

  Run run;
  run.groom = ONE_GROOM ? 0u : fetchBlock(block).groom;
  run.slices = fetchCluster(cluster).slices;
  ClusterInfo info = clusterInfoOf(run.groom, cluster - GROOM(run.groom).firstBlock * GROUP);
  bool idle = thread >= fetchCluster(cluster).end;
  uint slot = idle ? 0u : (thread - start) / run.slices;
  run.slice = (thread - start) % run.slices;
  run.patchIndex = info.patchIndex;
  run.index = idle ? 0u : strandInSlot(run.groom, info, slot);

  PackedPatch hairPatch = fetchPatch(run.patchIndex);
  uint segments = segmentsOf(hairPatch, strandOf(GROOM(run.groom).style, hairPatch, run.index));
  run.segments = drawnSegments(segments, GROOM(run.groom).segmentShare);
  run.first = spanStart(info.span, info.spans, run.segments);
  run.last = idle ? run.first : spanStart(info.span + 1u, info.spans, run.segments);

  StrandLod strandLod = GROOM(run.groom).strandLod[info.flyaways];
  float rank = (float(slot) + info.rankOffset) / float(max(info.strands, 1u));
  run.widening = strandLod.widening * min((strandLod.reach - rank) * strandLod.inverseBand, 1.0);
  run.threshold = min(rank / strandLod.reach, 0.999);
  return run;
}
