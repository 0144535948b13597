// Writes a pixel's filtered light: as the linear colour, as the tone-mapped picture, or both.

#include "../frame.glsl"

layout(rgba16f, binding = COLOUR_IMAGE) writeonly uniform image2D colour;
layout(rgba8, binding = OUTPUT_IMAGE) writeonly uniform image2D picture;

#ifdef TONE_MAP
#include "tone_map.glsl"
#endif

void writeOutputs(ivec2 pixel, vec4 light) {
  if (KEEP_COLOUR) imageStore(colour, pixel, light);
#ifdef TONE_MAP
  imageStore(picture, pixel, picturePixel(light));
#endif
}
