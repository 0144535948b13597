// The fine level of the Hi-Z buffer: for each tile, the farthest depth at which a strand could still change it.

#include "../compute.glsl"
#include "../raster/visibility_buffer.glsl"

layout(r32ui, binding = HI_Z_IMAGE) writeonly uniform uimage2D hiZ;

void main() {
  ivec2 tile;
  if (!findTile(tilesInWindow(), tile)) return;
  uint farthest = 0u;
  int i = 0;
  do {
    // In an opaque pixel, nothing behind a fragment that passed the coverage test can matter. The bit that marks a
    // failed one makes its depth greater than any other.
    int address = addressOf(tile * TILE) + i;
    uint depth = visibilityAt(address) >> DEPTH_SHIFT;
    if (!STOCHASTIC)
      depth = min(opticalDepthAt(address) >= OPAQUE ? depth : FARTHEST, quantisedDepth(occluderAt(address)));
    if (inWindow(tile * TILE + ivec2(uint(i) % uint(TILE), uint(i) / uint(TILE)))) farthest = max(farthest, depth);
  } while (++i < TILE * TILE);
  imageStore(hiZ, tile, uvec4(farthest));
}
