// The last pass for light that needs no filter, or only averaging with the refinements before it.

#include "output.glsl"
#include "window.glsl"

uniform float frames;  // in the sum, with this one
layout(rgba16f, binding = SHADED_IMAGE) readonly uniform image2D shaded;
layout(rgba32f, binding = SUM_IMAGE) uniform image2D sums;

void main() {
  ivec2 pixel;
  if (!findPixel(pixel)) return;
  vec4 light = imageLoad(shaded, pixel);
  if (ACCUMULATE) {
    light += imageLoad(sums, pixel);
    imageStore(sums, pixel, light);
    light = max(light / frames, 0.0);
  }
  writeOutputs(pixel, light);
}
