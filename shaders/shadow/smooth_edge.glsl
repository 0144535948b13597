// A solid shows every step in the edge of a shadow. So near an edge of the first light's, it filters six by six texels.

#include "lookup.glsl"

// Of one texel, for a plane through the point. `slope` is how its depth rises, in texels.
float unshadowedAt(vec2 texel, vec3 map, vec2 slope) {
  float depth = texelFetch(shadowMap, clamp(floorToInt(texel), ivec2(0), textureSize(shadowMap, 0) - 1), 0).x;
  float behind = (map.z - depth) / frameLights[0].mapDepthScale + min(dot(slope, texel - map.xy), 0.0);
  return depth < 1.0 ? unshadowed(vec4(behind)).x : 1.0;
}

float smoothSolidVisibility(ShadowView view, int shadowGroup, vec3 point, vec3 normal) {
  mat4 lightFromView = lightFromViewOf(shadowGroup, 0);
  vec3 map =
      mapPlaceOf(view, frameLights[0].mapDepthScale, vec4(placeIn(lightFromView, point + normal / view.map.w), 1.0));
  vec2 fromMiddle = abs(map.xy - vec2(view.volumeScale.w, view.volumeOffset.w));
  vec3 facing = mat3(lightFromView) * normal;
  vec2 slope = facing.xy / max(-facing.z, 0.2);
  vec2 first = floor(map.xy - 2.5) + 0.5;

  float lit = unshadowedAt(floor(map.xy) + 0.5, map, slope);
  for (int i = 0; i < 4; ++i) lit += unshadowedAt(first + 5.0 * vec2(i & 1, i >> 1), map, slope);
  if (max(fromMiddle.x, fromMiddle.y) >= frameLights[0].mapReach) lit = 5.0;
  if (lit == 0.0 || lit == 5.0) return lit / 5.0;

  vec2 sum = vec2(0.0);
  vec2 offset = vec2(0.0);
  do {
    vec2 bell = 9.0 - (first + offset - map.xy) * (first + offset - map.xy);
    sum += bell.x * bell.x * bell.y * bell.y * vec2(unshadowedAt(first + offset, map, slope), 1.0);
    offset = offset.x < 5.0 ? offset + vec2(1.0, 0.0) : vec2(0.0, offset.y + 1.0);
  } while (offset.y < 6.0);
  return sum.x / sum.y;
}
