// What maps hold for each pixel of the window, row by row. Every word starts as NO_STRAND. While strands are drawn, the
// depth is the complement of the nearness's bits, so that the nearest is the least.

#include "../raster/visibility_buffer.glsl"

layout(r32ui, binding = OUTPUT_IMAGE) uniform uimageBuffer mapWords;

int mapAddressOf(ivec2 pixel) {
  ivec2 place = pixel - frame.window.xy;
  return MAP_WORDS * (place.y * (frame.window.z - frame.window.x) + place.x);
}

uint packDirection(vec3 direction) {
  ivec2 steps = floorToInt(2.0 * float(MAP_DIRECTION_STEPS) * octahedralEncode(direction) + 0.5);
  return uint(steps.x << 16 | steps.y);
}
