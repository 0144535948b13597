// Shades each pixel of the listed tiles once, into linear, premultiplied light: one work group a tile.

#include "tile_list.glsl"

#include "curvature.glsl"
#include "lighting.glsl"

layout(rgba16f, binding = SHADED_IMAGE) writeonly uniform image2D shaded;

void main() {
  ivec2 pixel;
  if (!findPixel(pixel)) return;

  uvec2 occluder = imageLoad(occluders, pixel).xy;
  Coverage coverage = coverageAt(pixel, uintBitsToFloat(occluder.x));
  float hair = coverage.opacity;
  float solid = uintBitsToFloat(occluder.x) > 0.0 ? 1.0 - hair : 0.0;

  // First the hair, then the solid that shows through it. With one loop for both, a work group in which some pixels
  // have only hair and the rest only a solid runs the lighting once.
  vec4 light = vec4(0.0, 0.0, 0.0, hair + solid);
  while (hair + solid > 0.0) {
    Surface surface = hair > 0.0 ? strandSurface(pixel, coverage) : solidSurface(pixel, occluder);
    if (CURVATURE && surface.isHair) {
      light.rgb += hair * colourOfTurning(surface.tint);
    } else {
      addLights(surface, surface.isHair ? hair : solid, light.rgb);
    }
    if (!surface.isHair || solid == 0.0) break;
    hair = 0.0;
    coverage.visibility = NO_STRAND;  // which frees its register
  }

  const float largestHalf = 65504.0;
  imageStore(shaded, pixel, min(light, largestHalf));
}
