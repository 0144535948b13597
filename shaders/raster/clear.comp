// Starts each pixel of the window with its occluder and no hair. A work group clears several tiles of one column.

#include "../compute.glsl"
#include "visibility_buffer.glsl"

void main() {
  ivec2 pixel = frame.window.xy + ivec2(gl_WorkGroupID.yx) * ivec2(TILE, TILE * CLEARED_TILES) + placeInTile();
  int end = min(pixel.y + TILE * CLEARED_TILES, frame.window.y + frame.paddedHeight);
  do {
    float nearness = uintBitsToFloat(imageLoad(occluders, pixel).x);
    int address = addressOf(pixel);
    uint visibility = STOCHASTIC && nearness != 0.0 ? occluderVisibility(nearness) : NO_STRAND;
    imageStore(visibilityBuffer, address, uvec4(visibility));
    if (!STOCHASTIC) {
      imageStore(visibilityBuffer, opticalDepthWord(address), uvec4(0u));
      imageStore(visibilityBuffer, occluderWord(address), uvec4(floatBitsToUint(nearness)));
    }
    pixel.y += TILE;
  } while (pixel.y < end);
}
