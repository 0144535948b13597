// The coarse level of the Hi-Z buffer, in the image's upper half: for each tile, the farthest depth in the square of
// tiles that starts there. Since the squares overlap, a few of them cover any large rectangle exactly.

#include "../compute.glsl"

layout(r32ui, binding = HI_Z_IMAGE) uniform uimage2D hiZ;

void main() {
  ivec2 count = (frame.window.zw - frame.window.xy + TILE - 1) / TILE;
  ivec2 tile = ivec2(int(threadIndex()) % count.x, int(threadIndex()) / count.x);
  if (tile.y >= count.y) return;
  uint farthest = 0u;
  for (int i = 0; i < SQUARE * SQUARE; ++i) {
    ivec2 other = min(tile + ivec2(i % SQUARE, i / SQUARE), count - 1);
    farthest = max(farthest, imageLoad(hiZ, frame.window.xy / TILE + other).x);
  }
  imageStore(hiZ, frame.window.xy / TILE + tile + ivec2(0, imageSize(hiZ).y / 2), uvec4(farthest));
}
