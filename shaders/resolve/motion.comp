// Gives each pixel that has any colour a motion vector, for the host.

#include "nearness.glsl"
#include "reproject.glsl"
#include "window.glsl"

layout(rgba16f, binding = COLOUR_IMAGE) readonly uniform image2D colour;
layout(rg16f, binding = OUTPUT_IMAGE) writeonly uniform image2D motion;

void main() {
  ivec2 pixel;
  if (!findPixel(pixel) || imageLoad(colour, pixel).a == 0.0) return;
  imageStore(motion, pixel, motionAt(sourceOf(pixel)).pixels.xyxy);
}
