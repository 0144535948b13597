// The last pass: filters the shaded pixels in linear light, then writes the linear colour, the tone-mapped picture, or
// both. These steps share one pass because moving a pixel costs more than any of them.

#include PIXELS_FILE

#include "nearness.glsl"

layout(location = 0) uniform float frames;  // in the sum, with this one
layout(rgba16f, binding = SHADED_IMAGE) readonly uniform image2D shaded;
layout(rgba32f, binding = SUM_IMAGE) uniform image2D sums;
layout(rgba16f, binding = COLOUR_IMAGE) writeonly uniform image2D colour;
layout(rgba8, binding = OUTPUT_IMAGE) writeonly uniform image2D picture;

#ifdef TONE_MAP
#include "tone_map.glsl"
#endif

bool hostHides(ivec2 hostPixel, ivec2 ownPixel) {
  float own = surfaceNearnessAt(ownPixel);
  return own > 0.0 && hostNearnessAt(hostPixel) > own;
}

// The real-time frame draws dense hair with no antialiasing, and this small blur stands in for it. It does not cross
// the silhouette of a host's object in front, or hair would bleed over that object.
vec4 softened(ivec2 pixel, vec4 middle) {
  vec4 around = vec4(0.0);
  for (int i = 0; i < 4; ++i) {
    ivec2 neighbour = neighbourOf(pixel, i);
    bool crosses = HOST_DEPTH && (hostHides(pixel, neighbour) || hostHides(neighbour, pixel));
    around += crosses ? middle : imageLoad(shaded, neighbour);
  }
  return 0.4 * middle + 0.15 * around;
}

void main() {
  ivec2 pixel;
  if (!findPixel(pixel)) return;
  vec4 light = imageLoad(shaded, pixel);
  if (SOFTEN) light = softened(pixel, light);
  if (ACCUMULATE) {
    light += imageLoad(sums, pixel);
    imageStore(sums, pixel, light);
    light /= frames;
  }
  if (KEEP_COLOUR) imageStore(colour, pixel, light);
#ifdef TONE_MAP
  imageStore(picture, pixel, picturePixel(light));
#endif
}
