// Gives each pixel that has any colour a depth, as the host's camera would write it.

#include "nearness.glsl"
#include "window.glsl"

layout(rgba16f, binding = COLOUR_IMAGE) readonly uniform image2D colour;
layout(r32f, binding = OUTPUT_IMAGE) uniform image2D depth;

#if LINES
layout(binding = INPUT_TEXTURE) uniform sampler2D depthBuffer;

float shownNearnessAt(ivec2 pixel) { return texelFetch(depthBuffer, pixel, 0).x * frame.greatestNearness; }
#else
float shownNearnessAt(ivec2 pixel) {
  float nearness = surfaceNearnessAt(sourceOf(pixel));
  return nearness > 0.0 ? max(nearness, hostNearnessAt(pixel)) : 0.0;
}
#endif

void main() {
  ivec2 pixel;
  if (!findPixel(pixel) || imageLoad(colour, pixel).a == 0.0) return;
  float nearness = shownNearnessAt(pixel);
  if (nearness == 0.0) return;

  // As a picture is refined, each pixel keeps the nearest depth of all its frames.
  float value = clamp(frame.cameraDepth.x + frame.cameraDepth.y * nearness, 0.0, 1.0);
  float earlier = imageLoad(depth, pixel).x;
  bool reversed = frame.cameraDepth.y > 0.0;
  imageStore(depth, pixel, vec4(reversed ? max(value, earlier) : min(value, earlier)));
}
