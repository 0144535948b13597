// For a launch over the tiles in TILE_LIST, which is one of those that list_tiles.comp made.

#include "../compute.glsl"
#include "../raster/visibility_buffer.glsl"

layout(binding = INPUT_TEXTURE) uniform usamplerBuffer tileList;

// False for an index past the end of the list.
bool findListedTile(uint index, out ivec2 corner) {
  uint count = texelFetch(tileList, TILE_LIST * LAUNCH_WORDS + 3).x;
  uint tile = texelFetch(tileList, TILE_LISTS * (LAUNCH_WORDS + int(min(index, count - 1u))) + TILE_LIST).x;
  corner = ivec2(tile & 65535u, tile >> 16) * TILE;
  return index < count;
}

// With one thread a pixel. False if this thread has none.
bool findPixel(out ivec2 pixel) {
  bool listed = findListedTile(groupIndex(), pixel);
  pixel += placeInTile();
  return listed && inWindow(pixel);
}

// With one thread a quad, which is two by two pixels. It gives the quad's lowest corner, which may be outside the
// window.
bool findQuad(out ivec2 corner) {
  bool listed = findListedTile(threadIndex() / QUADS_A_TILE, corner);
  uint quad = threadIndex() % QUADS_A_TILE;
  corner += 2 * ivec2(quad % uint(TILE / 2), quad / uint(TILE / 2));
  return listed;
}
