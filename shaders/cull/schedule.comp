// One work group: a prefix sum of the blocks' work, and the arguments of the indirect launch that draws it all.

#include "../compute.glsl"
#include "prefix_sum.glsl"

uniform uint blockCount;
uniform uint parts;  // the launch is made this many times, for a share of the groups each
layout(std430, binding = BLOCK_STORAGE) buffer Blocks { Block blocks[]; };
layout(std430, binding = OUTPUT_STORAGE) writeonly buffer Output { Launch launch; };

void main() {
  uint each = (blockCount + GROUP - 1u) / GROUP;
  uint first = min(gl_LocalInvocationIndex * each, blockCount);
  uint last = min(first + each, blockCount);

  uint own = 0u;
  for (uint block = first; block < last; ++block) own += blocks[block].groups;
  uint end = prefixSum(own) - own;
  for (uint block = first; block < last; ++block) {
    end += blocks[block].groups;
    blocks[block].end = end;
  }

  if (gl_LocalInvocationIndex == GROUP - 1u) {
    uint groups = (end + parts - 1u) / parts;
    uint rows = groups / 65535u + 1u;
    launch = Launch((groups + rows - 1u) / rows, rows, 1u, groups, groups * GROUP, 1u, 0u, 0u);
  }
}
