// For a launch with one work group on each of the tiles that cull/tiles.comp listed.

#include "../compute.glsl"
#include "../raster/visibility_buffer.glsl"

layout(std430, binding = INPUT_STORAGE) readonly buffer Input {
  Launch launch;
  uint tiles[];
};

// False if this thread has no pixel.
bool findPixel(out ivec2 pixel) {
  uint tile = tiles[min(groupIndex(), launch.count - 1u)];
  pixel = ivec2(tile & 65535u, tile >> 16) * TILE + placeInTile();
  return groupIndex() < launch.count && inWindow(pixel);
}
