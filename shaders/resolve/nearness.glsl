// How near a pixel's contents are, once it has been rasterised. Both functions give 0 for nothing.

#include "../raster/visibility_buffer.glsl"

// Of the host's own surface, or of the far plane.
float hostNearnessAt(ivec2 pixel) { return max(-uintBitsToFloat(imageLoad(occluders, pixel).x), 0.0); }

// Of the strand that is shaded, or else of the solid. A strand's rounded depth is kept in front of its occluder.
float surfaceNearnessAt(ivec2 pixel) {
  float occluder = uintBitsToFloat(imageLoad(occluders, pixel).x);
  uint visibility = visibilityAt(addressOf(pixel));
  return isStrand(visibility) ? max(nearnessOfStep(depthStepOf(visibility)), abs(occluder)) : max(occluder, 0.0);
}
