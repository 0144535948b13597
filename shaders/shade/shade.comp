// Shades each pixel of the listed tiles once: one work group a tile.

#include "../compute.glsl"
#include "../raster/targets.glsl"
#include "curvature.glsl"
#include "display.glsl"
#include "kajiya_kay.glsl"

layout(std430, binding = HEAD_STORAGE) readonly buffer Heads { PackedHead packedHeads[]; };
layout(std430, binding = INPUT_STORAGE) readonly buffer Input {
  Launch launch;
  uint tiles[];
};
layout(rgba8, binding = OUTPUT_IMAGE) writeonly uniform image2D picture;
layout(rgba32f, binding = SUM_IMAGE) uniform image2D sums;

vec3 shadeHead(uvec2 solid, vec3 toEye) {
  vec3 normal = unfoldDirection((vec2(solid.y >> 10 & 1023u, solid.y & 1023u) + 0.5) / 1023.99);
  if (dot(normal, toEye) < -0.2) normal = -normal;
  vec3 light = frame.ambient.rgb;
  for (uint i = 0u; i < frame.lights; ++i) light += frame.lightColour[i].rgb * max(dot(normal, frame.lightDirection[i].xyz), 0.0);
  return packedHeads[solid.y >> 20].albedo.rgb * light;
}

vec3 shadeHair(ivec2 pixel, vec3 toEye) {
  uint key = pixelAt(addressOf(pixel)).fibre;
  ivec2 own = pixel;
  for (int i = 0; i < 4; ++i) {
    ivec2 neighbour = own + (i < 2 ? ivec2(2 * i - 1, 0) : ivec2(0, 2 * i - 5));
    if (key == NO_FIBRE && inWindow(neighbour)) {
      key = pixelAt(addressOf(neighbour)).fibre;
      pixel = neighbour;
    }
  }
  if (CURVATURE) return colourOfTurning(tintOfKey(key));
  uint groom = DETAILED == 1 ? imageLoad(details, pixel).x >> 8 & 1023u : 0u;
  vec3 colour = exp(-5.0 * sqrt(grooms[groom].absorption * exp2(4.0 * tintOfKey(key) - 2.0)));
  vec3 light = frame.ambient.rgb * colour;
  for (uint i = 0u; i < frame.lights; ++i) {
    light += frame.lightColour[i].rgb * kajiyaKay(colour, tangentOfKey(key), toEye, frame.lightDirection[i].xyz);
  }
  return light;
}

void main() {
  if (groupIndex() >= launch.count) return;
  uint tile = tiles[groupIndex()];
  ivec2 pixel = ivec2(tile & 65535u, tile >> 16) * TILE + placeInTile();
  if (any(greaterThanEqual(pixel, frame.window.zw))) return;

  vec3 toEye = -normalize(vec3(vec2(pixel) + 0.5 - frame.centre, frame.focalLength));
  Pixel seen = pixelAt(addressOf(pixel));
  uvec2 solid = uvec2(seen.head > 0.0, seen.surface);
  float opacity = opacityOf(seen.opticalDepth);
  vec4 light = solid.x != 0u ? vec4(shadeHead(solid, toEye), 1.0) : vec4(0.0);
  if (opacity > 0.0) light = mix(light, vec4(shadeHair(pixel, toEye), 1.0), opacity);

#if SUMMING
  imageStore(sums, pixel, imageLoad(sums, pixel) + light);
#else
  imageStore(picture, pixel, displayed(light));
#endif
}
