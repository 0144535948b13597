// Lists the tiles that have anything to shade, or that antialiasing can reach from a pixel next to them.

#include "../compute.glsl"
#include "../raster/visibility_buffer.glsl"

layout(location = 0) uniform bool realTime;
layout(r32ui, binding = FRAMES_LEFT_IMAGE) uniform uimage2D framesLeft;
layout(std430, binding = OUTPUT_STORAGE) buffer Output {
  Launch byPixel;
  Launch byQuad;
  uint tiles[];
};

bool isOccupied(ivec2 tile) {
  const int side = TILE + 2;
  ivec2 place = ivec2(0);
  bool occupied = false;
  do {
    // Mesa 22.3's llvmpipe loses the value if it is assigned in every round.
    int address = addressOf(keptInWindow(tile * TILE - 1 + place));
    if (isShaded(visibilityAt(address)) || (!STOCHASTIC && signedOccluderAt(address) > 0.0)) occupied = true;
    place = place.x + 1 < side ? ivec2(place.x + 1, place.y) : ivec2(0, place.y + 1);
  } while (!occupied && place.y < side);
  return occupied;
}

void main() {
  // The tiles reach one pixel past the window, since the grid of quads may be shifted.
  ivec2 tile;
  if (!findTile((frame.window.zw - frame.window.xy) / TILE + 1, tile)) return;
  bool occupied = isOccupied(tile);

  // An emptied tile stays listed until it has been erased from the last two frames' textures, which saves clearing
  // them. In a still scene it stays for good: what it held is only waiting for its next sample.
  uint left = realTime ? imageLoad(framesLeft, tile).x : 0u;
  if (!occupied && left == 0u) return;
  if (realTime) imageStore(framesLeft, tile, uvec4(occupied || frame.still != 0u ? 2u : left - 1u));

  uint slot = atomicAdd(byPixel.count, 1u);
  tiles[slot] = uint(tile.x | tile.y << 16);
  atomicMax(byPixel.groupsX, slot / byPixel.groupsY + 1u);
  atomicMax(byQuad.groupsX, slot * QUADS_A_TILE / GROUP / byQuad.groupsY + 1u);
}
