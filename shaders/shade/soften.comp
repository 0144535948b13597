// In the real-time frame, dense hair is drawn with one strand to a pixel and no filter. This is that filter, applied
// after.

#include "tile_list.glsl"

layout(rgba8, binding = SUM_IMAGE) readonly uniform image2D sharp;
layout(rgba8, binding = OUTPUT_IMAGE) writeonly uniform image2D picture;

// Squaring is near enough to undoing sRGB.
vec4 lightAt(ivec2 pixel) {
  vec4 colour = imageLoad(sharp, pixel);
  return vec4(colour.rgb * colour.rgb * colour.a, colour.a);
}

void main() {
  ivec2 pixel;
  if (!findPixel(pixel)) return;
  ivec2 low = max(pixel - 1, 0);
  ivec2 high = min(pixel + 1, imageSize(sharp) - 1);
  vec4 around = lightAt(ivec2(low.x, pixel.y)) + lightAt(ivec2(high.x, pixel.y)) + lightAt(ivec2(pixel.x, low.y)) +
                lightAt(ivec2(pixel.x, high.y));
  vec4 light = 0.4 * lightAt(pixel) + 0.15 * around;
  imageStore(picture, pixel, vec4(sqrt(light.rgb / max(light.a, 1e-6)), light.a));
}
