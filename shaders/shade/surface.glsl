// What a pixel shows of a strand or of a solid, unpacked for shading.

#include "../raster/vertex_colour.glsl"
#include "../raster/visibility_buffer.glsl"
#include "../shadow/material_table.glsl"
#include "srgb.glsl"

struct Surface {
  bool isHair;
  vec3 position;   // in view space
  vec3 direction;  // the strand's tangent, or the solid's normal
  float across;    // -1 to 1 over the strand's width
  float tint;
  vec3 absorption;  // of the strand, or of the hair that shadows the solid
  PackedMaterial material;
};

#if COLOURED_SOLIDS
layout(binding = SOLID_COLOUR_TEXTURE) uniform sampler2D solidColours;  // see raster/solid.frag
#endif

Surface solidSurface(ivec2 pixel, uvec2 occluder) {
  Surface surface;
  surface.isHair = false;
  surface.position = unproject(vec2(pixel) + 0.5, depthOfNearness(uintBitsToFloat(occluder.x)));
  vec3 normal = octahedralDecode((vec2(ivec2(occluder.y >> 10 & 1023u, occluder.y & 1023u)) + 0.5) / 1023.99);
  surface.direction = faceEye(normal, toEyeFrom(surface.position));
  surface.across = 0.0;
  surface.tint = 0.5;
  surface.material = materialOf(frame.firstSolidMaterial + int(occluder.y >> 20));
  surface.absorption = surface.material.absorption.rgb;
#if COLOURED_SOLIDS
  vec4 colour = texelFetch(solidColours, pixel, 0);
  float colourScale = surface.material.absorption.w;
  if (colour.a * colourScale > 0.0) surface.material.colour.rgb = colourScale * linearOf(colour.rgb);
#endif
  return surface;
}

// The hair over a pixel.
struct Coverage {
  float opacity;
  uint visibility;  // of the fragment to shade
  ivec2 owner;      // the pixel that holds that fragment
};

// A thin strand covers two pixels of a column but writes its fragment to one. So a pixel that has none shades a
// neighbour's, unless the host's depth hides it here. `occluder` is the signed nearness from the occluder image.
Coverage coverageAt(ivec2 pixel, float occluder) {
  int address = addressOf(pixel);
  Coverage coverage = Coverage(ALPHA_TESTED ? 1.0 : opacityOf(opticalDepthAt(address)), visibilityAt(address), pixel);
  uint farthest = occluder < 0.0 ? quantisedDepth(-occluder) : FARTHEST;
  for (int i = 0; i < (DENSE ? 0 : 4); ++i) {
    ivec2 neighbour = neighbourOf(pixel, i);
    if (isStrand(coverage.visibility)) continue;
    uint visibility = visibilityAt(addressOf(neighbour));
    coverage = Coverage(coverage.opacity, depthStepOf(visibility) <= farthest ? visibility : NO_STRAND, neighbour);
  }
  // What lies behind hair this nearly opaque is not worth shading.
  coverage.opacity = !isStrand(coverage.visibility) ? 0.0 : coverage.opacity > 0.995 ? 1.0 : coverage.opacity;
  return coverage;
}

Surface strandSurface(ivec2 pixel, Coverage coverage) {
  uint detail = DETAILED == 1 ? imageLoad(details, coverage.owner).x : 128u;
  Surface surface;
  surface.isHair = true;
  surface.position = unproject(vec2(pixel) + 0.5, depthOfNearness(nearnessOfStep(depthStepOf(coverage.visibility))));
  surface.direction = tangentOf(coverage.visibility);
  surface.across = (float(int(detail & 255u)) - 127.5) / 128.0;
  surface.tint = tintOf(coverage.visibility);
  surface.material = materialOf(int(detail >> 8 & 1023u));
  surface.absorption = surface.material.absorption.rgb;
#if VERTEX_COLOURS
  int at = 2 * addressOf(coverage.owner);
  vec3 colour = linearOf(unpackVertexColour(uvec2(imageLoad(vertexColours, at).x, imageLoad(vertexColours, at + 1).x)));
  vec3 root = log(max(colour, 1e-4)) * surface.material.absorption.w;  // Chiang et al. 2016, eq. 9
  if (surface.material.absorption.w > 0.0) surface.absorption = root * root;
#endif
  surface.absorption *= exp2(4.0 * surface.tint - 2.0);
  return surface;
}
