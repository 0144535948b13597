// The coarse level of the Hi-Z buffer, in the image's upper half: for each tile, the farthest depth in the square of
// tiles that starts there. Since the squares overlap, a few of them cover any large rectangle exactly.

#include "../compute.glsl"

layout(r32ui, binding = HI_Z_IMAGE) uniform uimage2D hiZ;

void main() {
  ivec2 tile;
  if (!findTile(tilesInWindow(), tile)) return;
  ivec2 last = frame.window.xy / TILE + tilesInWindow() - 1;
  uint farthest = 0u;
  for (int i = 0; i < SQUARE * SQUARE; ++i) {
    farthest = max(farthest, imageLoad(hiZ, min(tile + ivec2(i % SQUARE, i / SQUARE), last)).x);
  }
  imageStore(hiZ, tile + ivec2(0, imageSize(hiZ).y / 2), uvec4(farthest));
}
