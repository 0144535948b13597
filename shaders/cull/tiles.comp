// One thread a tile. Builds the fine level of the Hi-Z buffer: the farthest depth at which a strand could still change
// the tile. With LISTING, it lists the tiles that have anything to shade instead.

#include "../compute.glsl"
#include "../raster/visibility_buffer.glsl"

layout(r32ui, binding = HI_Z_IMAGE) writeonly uniform uimage2D hiZ;
layout(std430, binding = OUTPUT_STORAGE) buffer Output {
  Launch launch;
  uint tiles[];
};

void main() {
  int rows = frame.paddedHeight / TILE;
  ivec2 tile = frame.window.xy / TILE + ivec2(int(threadIndex()) / rows, int(threadIndex()) % rows);
  if (tile.x * TILE >= frame.window.z) return;

  bool occupied = false;
  uint farthest = 0u;
  int i = 0;
  do {
    int address = int(threadIndex()) * TILE * TILE + i;
    uint visibility = visibilityAt(address);
    occupied = occupied || isShaded(visibility) ||
               (!ALPHA_TESTED && (signedOccluderAt(address) > 0.0 || opticalDepthAt(address) > 0u));

    // In an opaque pixel, nothing behind a fragment that passed the coverage test can matter. The bit that marks a
    // failed one makes its depth greater than any other.
    uint depth = visibility >> DEPTH_SHIFT;
    if (!ALPHA_TESTED)
      depth = min(opticalDepthAt(address) >= OPAQUE ? depth : FARTHEST, quantisedDepth(occluderAt(address)));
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
