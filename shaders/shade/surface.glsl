// What a pixel shows of a strand or of a solid, unpacked for shading.

#include "../raster/visibility_buffer.glsl"
#include "../shadow/material_table.glsl"
#include "display.glsl"

struct Surface {
  bool isHair;
  float depth;
  vec3 direction;  // the strand's tangent, or the solid's normal
  float across;    // -1 to 1 over the strand
  float tint;
  vec3 absorption;  // of the strand, or of the hair that shadows the solid
  PackedMaterial material;
};

#if PAINTED_HEADS
layout(binding = HEAD_COLOUR_TEXTURE) uniform sampler2D headColours;  // see raster/head.frag
#endif

Surface solidOf(ivec2 pixel, uvec2 solid, vec3 toEye) {
  Surface surface;
  surface.isHair = false;
  surface.depth = 1.0 / uintBitsToFloat(solid.x);
  surface.direction = octahedralDecode((vec2(ivec2(solid.y >> 10 & 1023u, solid.y & 1023u)) + 0.5) / 1023.99);
  surface.direction = seenSide(surface.direction, toEye);
  surface.across = 0.0;
  surface.tint = 0.5;
  surface.material = materialOf(frame.firstHeadMaterial + int(solid.y >> 20));
  surface.absorption = surface.material.absorption.rgb;
#if PAINTED_HEADS
  vec4 paint = texelFetch(headColours, pixel, 0);
  float paintScale = surface.material.absorption.w;
  if (paint.a * paintScale > 0.0) surface.material.colour.rgb = paintScale * linearOf(paint.rgb);
#endif
  return surface;
}

// The hair over a pixel.
struct Cover {
  float opacity;
  uint key;
  ivec2 owner;  // of the key
};

// A thin strand covers two pixels but leaves its key in one, so a pixel with none borrows a neighbour's.
Cover coverOf(ivec2 pixel) {
  Cover cover = Cover(SNAPPED ? 1.0 : opacityOf(opticalDepthAt(addressOf(pixel))), keyAt(addressOf(pixel)), pixel);
  for (int i = 0; i < (DENSE ? 0 : 4); ++i) {
    ivec2 step = i < 2 ? ivec2(2 * i - 1, 0) : ivec2(0, 2 * i - 5);
    ivec2 neighbour = clamp(pixel + step, frame.window.xy, frame.window.zw - 1);
    if (!isStrand(cover.key)) cover = Cover(cover.opacity, keyAt(addressOf(neighbour)), neighbour);
  }
  // What lies behind hair this nearly opaque is not worth shading.
  cover.opacity = !isStrand(cover.key) ? 0.0 : cover.opacity > 0.995 ? 1.0 : cover.opacity;
  return cover;
}

Surface strandOf(ivec2 pixel, uint key) {
  uint detail = DETAILED == 1 ? imageLoad(details, pixel).x : 128u;
  Surface surface;
  surface.isHair = true;
  surface.depth = depthOfKey(key);
  surface.direction = tangentOfKey(key);
  surface.across = (float(int(detail & 255u)) - 127.5) / 128.0;
  surface.tint = tintOfKey(key);
  surface.material = materialOf(int(detail >> 8 & 1023u));
  surface.absorption = surface.material.absorption.rgb;
#if PAINTED
  uint paint = imageLoad(paints, pixel).x;
  vec3 colour = linearOf(vec3(uvec3(paint, paint >> 6, paint >> 12) & 63u) / 63.0);
  vec3 root = log(max(colour, 1e-4)) * surface.material.absorption.w;
  if (surface.material.absorption.w > 0.0) surface.absorption = root * root;
#endif
  surface.absorption *= exp2(4.0 * surface.tint - 2.0);
  return surface;
}
