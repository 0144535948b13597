// One thread a tile. Finds the farthest depth at which a strand could still change the tile; or, with LISTING, lists
// the tiles that have anything to shade.

#include "../compute.glsl"
#include "../raster/targets.glsl"

layout(r32ui, binding = TILE_IMAGE) writeonly uniform uimage2D farthestSeen;
layout(std430, binding = OUTPUT_STORAGE) buffer Output {
  Launch launch;
  uint tiles[];
};

void main() {
  ivec2 count = (frame.window.zw - frame.window.xy + TILE - 1) / TILE;
  ivec2 tile = ivec2(int(threadIndex()) % count.x, int(threadIndex()) / count.x);
  if (tile.y >= count.y) return;
  tile += frame.window.xy / TILE;

  bool occupied = false;
  uint farthest = 0u;
  for (int i = 0; i < TILE * TILE; ++i) {
    ivec2 pixel = min(tile * TILE + ivec2(i % TILE, i / TILE), frame.window.zw - 1);
    float head = headInverseDepth(pixel);
    uint opticalDepth = imageLoad(opticalDepths, pixel).x;
    occupied = occupied || head > 0.0 || opticalDepth > 0u;

    // Behind a lucky strand in an opaque pixel, nothing makes any difference. An unlucky key is beyond every depth.
    uint hair = opticalDepth >= OPAQUE ? imageLoad(fibres, pixel).x >> DEPTH_SHIFT : FARTHEST;
    farthest = max(farthest, min(hair, keyDepth(head)));
  }

#if LISTING
  if (!occupied) return;
  uint slot = atomicAdd(launch.count, 1u);
  tiles[slot] = uint(tile.x | tile.y << 16);
  atomicMax(launch.groupsX, slot / launch.groupsY + 1u);
#else
  imageStore(farthestSeen, tile, uvec4(farthest));
#endif
}
