// Shows the mean of the frames summed so far.

#include "../compute.glsl"
#include "display.glsl"

layout(location = 0) uniform float frames;
layout(rgba8, binding = OUTPUT_IMAGE) writeonly uniform image2D picture;
layout(rgba32f, binding = SUM_IMAGE) readonly uniform image2D sums;

void main() {
  ivec2 size = imageSize(sums);
  ivec2 pixel = ivec2(threadIndex() % uint(size.x), threadIndex() / uint(size.x));
  if (pixel.y < size.y) imageStore(picture, pixel, displayed(imageLoad(sums, pixel) / frames));
}
