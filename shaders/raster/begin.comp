// Starts each pixel of the window with its solid and no hair: one work group for a run of tiles up a column.

#include "../compute.glsl"
#include "visibility_buffer.glsl"

void main() {
  ivec2 pixel = frame.window.xy + ivec2(gl_WorkGroupID.yx) * ivec2(TILE, TILE * BEGUN_TILES) + placeInTile();
  int end = min(pixel.y + TILE * BEGUN_TILES, frame.window.y + frame.columnHeight);
  do {
    uint solid = imageLoad(heads, pixel).x;
    int address = addressOf(pixel);
    imageStore(planes, address,
               uvec4(SNAPPED && solid != 0u ? keyDepth(uintBitsToFloat(solid)) << DEPTH_SHIFT : NO_FIBRE));
    if (!SNAPPED) {
      imageStore(planes, opticalDepthWord(address), uvec4(0u));
      imageStore(planes, headWord(address), uvec4(solid));
    }
    pixel.y += TILE;
  } while (pixel.y < end);
}
