// What a pixel shows of a strand or of a solid, unpacked for shading.

#include "../raster/vertex_colour.glsl"
#include "../raster/visibility_buffer.glsl"
#include "../registers.glsl"
#include "../shadow/material_table.glsl"
#include "lights.glsl"
#include "pigment.glsl"
#include "srgb.glsl"

struct Surface {
  bool isHair;
  vec3 position;    // in view space
  vec3 direction;   // the strand's tangent, or the solid's normal
  vec3 absorption;  // of the hair round the strand, or of that which shadows the solid
  int material;
};

PackedMaterial materialOf(Surface surface) { return materialOf(surface.material + hiddenZero()); }

#if COLOURED_SOLIDS
layout(binding = SOLID_COLOUR_TEXTURE) uniform sampler2D solidColours;  // see raster/solid.frag
#endif

vec3 albedoAt(ivec2 pixel, PackedMaterial material) {
#if COLOURED_SOLIDS
  vec4 colour = texelFetch(solidColours, pixel, 0);
  if (colour.a * material.absorption.w > 0.0) return material.absorption.w * linearOf(colour.rgb);
#endif
  return material.colour.rgb;
}

// For a grey strand, that of its neighbours.
Pigment pigmentAt(ivec2 pixel, uint visibility, PackedMaterial material) {
  Pigment pigment = Pigment(material.absorption.rgb, material.sheen.rgb);
#if VERTEX_COLOURS
  int at = 2 * addressOf(pixel);
  vec3 colour = linearOf(unpackVertexColour(uvec2(imageLoad(vertexColours, at).x, imageLoad(vertexColours, at + 1).x)));
  Pigment own = pigmentOf(dimmed(colour, material.absorption.w), material.colour.z);
  if (material.absorption.w > 0.0) pigment = Pigment(own.absorption * material.medium.z, own.sheen);
#endif
  pigment.absorption *= exp2(isGrey(visibility) ? 0.0 : 4.0 * tintOf(visibility) - 2.0);
  return pigment;
}

uint detailAt(ivec2 pixel) { return DETAILED == 1 ? imageLoad(details, pixel).x : 128u; }

// -1 to 1 over the strand's width.
float acrossIn(uint detail) { return (float(int(detail & 255u)) - 127.5) / 128.0; }

vec3 directionAt(ivec2 pixel, uint visibility, bool isHair) {
  uint normal = imageLoad(occluders, pixel).y;
  return octahedralDecode(isHair ? tangentSquareOf(visibility)
                                 : (vec2(ivec2(normal >> 10 & 1023u, normal & 1023u)) + 0.5) / 1023.99);
}

// The pixel's strand, or else its solid.
Surface surfaceAt(ivec2 pixel, uint visibility, bool isHair) {
  uvec2 occluder = imageLoad(occluders, pixel).xy;
  uint detail = detailAt(pixel);
  Surface surface;
  surface.isHair = isHair;
  float nearness = isHair ? nearnessOfStep(depthStepOf(visibility)) : uintBitsToFloat(occluder.x);
  surface.position = unproject(vec2(pixel) + 0.5, depthOfNearness(nearness));
  surface.direction = directionAt(pixel, visibility, isHair);
  if (!isHair) surface.direction = faceEye(surface.direction, toEyeFrom(surface.position));
  surface.material = isHair ? int(detail >> 8 & 1023u) : frame.firstSolidMaterial + int(occluder.y >> 20);
  PackedMaterial material = materialOf(surface);
  surface.absorption = isHair ? pigmentAt(pixel, visibility, material).absorption : material.absorption.rgb;
  return surface;
}

int shadowGroupOf(Surface surface) { return ONE_SHADOW_GROUP ? 0 : int(materialOf(surface).colour.w); }

ShadowView shadowViewOf(Surface surface, int light) {
  return ONE_SHADOW_GROUP ? frameLights[light].firstShadowView : shadowOf(shadowGroupOf(surface), light).view;
}

// In pixels, for a strand.
float widthOf(Surface surface) { return materialOf(surface).colour.x * pixelsAUnitAt(surface.position.z); }

// From 0 to 1 as a strand grows wide enough to be shaded as a cylinder.
float resolvedShare(Surface surface) { return CYLINDERS ? clamp(widthOf(surface) - THINNEST_CYLINDER, 0.0, 1.0) : 0.0; }
