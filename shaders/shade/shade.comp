// Shades each pixel of the listed tiles once: one work group a tile.

#include "tile_list.glsl"

#include "curvature.glsl"
#include "lighting.glsl"

layout(rgba8, binding = OUTPUT_IMAGE) writeonly uniform image2D picture;
layout(rgba32f, binding = SUM_IMAGE) uniform image2D sums;

void main() {
  ivec2 pixel;
  if (!findPixel(pixel)) return;

  vec3 toEye = -normalize(vec3(vec2(pixel) + 0.5 - frame.centre, frame.focalLength));
  uvec2 head = imageLoad(heads, pixel).xy;
  Cover cover = coverOf(pixel);
  float hair = cover.opacity;
  float solid = head.x != 0u ? 1.0 - hair : 0.0;

  // The hair, then what shows through it: one loop, so that a group with both kinds of pixel goes round once.
  vec4 light = vec4(0.0, 0.0, 0.0, hair + solid);
  while (hair + solid > 0.0) {
    Surface surface = hair > 0.0 ? strandOf(cover.owner, cover.key) : solidOf(pixel, head, toEye);
    if (CURVATURE && surface.isHair) {
      light.rgb += hair * colourOfTurning(surface.tint);
    } else {
      addLights(surface, toEye, surface.isHair ? hair : solid, light.rgb);
    }
    if (!surface.isHair || solid == 0.0) break;
    hair = 0.0;
    cover.key = NO_FIBRE;  // which frees its register
  }

#if SUMMING
  imageStore(sums, pixel, imageLoad(sums, pixel) + light);
#else
  imageStore(picture, pixel, displayed(light));
#endif
}
