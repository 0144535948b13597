// Starts each pixel of the window with its solid and no hair: one work group for a run of tiles up a column.

#include "../compute.glsl"
#include "targets.glsl"

layout(rg32ui, binding = OUTPUT_IMAGE) readonly uniform uimage2D heads;

void main() {
  ivec2 pixel = frame.window.xy + ivec2(gl_WorkGroupID.yx) * ivec2(TILE, TILE * BEGUN_TILES) + placeInTile();
  int end = min(pixel.y + TILE * BEGUN_TILES, frame.window.y + frame.columnHeight);
  do {
    imageStore(pixels, addressOf(pixel), uvec4(NO_FIBRE, 0u, imageLoad(heads, pixel).xy));
    pixel.y += TILE;
  } while (pixel.y < end);
}
