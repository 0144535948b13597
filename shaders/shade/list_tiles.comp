// Lists the tiles that have anything to shade, or that antialiasing can reach from a pixel next to them.

#include "../compute.glsl"
#include "../raster/visibility_buffer.glsl"

uniform bool realTime;
uniform uint rows;  // of work groups, in each launch
layout(r32ui, binding = FRAMES_LEFT_IMAGE) uniform uimage2D framesLeft;
layout(std430, binding = OUTPUT_STORAGE) buffer Output {
  Launch launches[TILE_LISTS];
  uint tiles[];
};

const uint HAS_SOLID = 1u;
const uint HAS_HAIR = 2u;

uint contentsOf(ivec2 tile) {
  const int side = TILE + 2;
  uint contents = 0u;
  int y = 0;
  do {
    for (int x = 0; x < side; ++x) {
      int address = addressOf(keptInWindow(tile * TILE - 1 + ivec2(x, y)));
      uint visibility = visibilityAt(address);
      if (isShaded(visibility) || (!STOCHASTIC && signedOccluderAt(address) > 0.0)) contents |= HAS_SOLID;
      if (isStrand(visibility)) contents |= HAS_HAIR;
    }
  } while (contents < HAS_HAIR && ++y < side);
  return contents;
}

void append(int list, ivec2 tile, uint threadsATile) {
  uint slot = atomicAdd(launches[list].count, 1u);
  tiles[slot * uint(TILE_LISTS) + uint(list)] = uint(tile.x | tile.y << 16);
  uint thread = slot * threadsATile;
  if (thread % (GROUP * rows) == 0u) atomicAdd(launches[list].groupsX, 1u);
}

void main() {
  // The tiles reach one pixel past the window, since the grid of quads may be shifted.
  ivec2 tile;
  if (!findTile((frame.window.zw - frame.window.xy) / TILE + 1, tile)) return;
  uint contents = contentsOf(tile);
  bool occupied = contents != 0u;

  // An emptied tile stays listed until it has been erased from the last two frames' textures, which saves clearing
  // them. In a still scene it stays for good: what it held is only waiting for its next sample.
  uint left = realTime ? imageLoad(framesLeft, tile).x : 0u;
  if (!occupied && left == 0u) return;
  if (realTime) imageStore(framesLeft, tile, uvec4(occupied || frame.still != 0u ? 2u : left - 1u));

  append(contents >= HAS_HAIR ? HAIR_TILES : BALD_TILES, tile, STOCHASTIC ? QUADS_A_TILE : GROUP);
  if (realTime) append(ALL_TILES, tile, QUADS_A_TILE);
}
