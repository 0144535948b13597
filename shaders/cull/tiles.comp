// One thread a tile. Finds the farthest depth at which a strand could still change the tile; or, with LISTING, lists
// the tiles that have anything to shade.

#include "../compute.glsl"
#include "../raster/visibility_buffer.glsl"

layout(r32ui, binding = TILE_IMAGE) writeonly uniform uimage2D hiZ;
layout(std430, binding = OUTPUT_STORAGE) buffer Output {
  Launch launch;
  uint tiles[];
};

void main() {
  int rows = frame.columnHeight / TILE;
  ivec2 tile = frame.window.xy / TILE + ivec2(int(threadIndex()) / rows, int(threadIndex()) % rows);
  if (tile.x * TILE >= frame.window.z) return;

  bool occupied = false;
  uint farthest = 0u;
  int i = 0;
  do {
    int address = int(threadIndex()) * TILE * TILE + i;
    uint key = keyAt(address);
    occupied = occupied || key != NO_FIBRE || (!SNAPPED && (headAt(address) > 0.0 || opticalDepthAt(address) > 0u));

    // Behind a lucky strand in an opaque pixel, nothing makes any difference. An unlucky key is beyond every depth.
    uint depth = key >> DEPTH_SHIFT;
    if (!SNAPPED) depth = min(opticalDepthAt(address) >= OPAQUE ? depth : FARTHEST, keyDepth(headAt(address)));
    if (inWindow(tile * TILE + ivec2(uint(i) % uint(TILE), uint(i) / uint(TILE)))) farthest = max(farthest, depth);
  } while (++i < TILE * TILE);

#if LISTING
  if (!occupied) return;
  uint slot = atomicAdd(launch.count, 1u);
  tiles[slot] = uint(tile.x | tile.y << 16);
  atomicMax(launch.groupsX, slot / launch.groupsY + 1u);
#else
  imageStore(hiZ, tile, uvec4(farthest));
#endif
}
