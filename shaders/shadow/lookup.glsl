// Looks up one light's shadows at a point: the hair's in the volume, and the solids' in the shadow map.

#include "../shade/lights.glsl"

#define FITTED const float
#include "../shade/fitted.glsl"
#include "../shade/medium.glsl"
#include "../shade/scattering.glsl"
#include "material_table.glsl"
#include "volume.glsl"

layout(binding = SHADOW_MAP_TEXTURE) uniform sampler2D shadowMap;

// In the order of textureGather.
vec4 bilinearWeights(vec2 t) { return vec4(1.0 - t.x, t.x, t.x, 1.0 - t.x) * vec4(t.y, t.y, 1.0 - t.y, 1.0 - t.y); }

void lookUpVolume(ShadowView view, int light, int shadowGroup, vec3 place, inout Shadowing shadowing) {
  ivec3 size = frameLights[light].volumeSize.xyz;
  int first = frameLights[light].volumeSize.w + shadowGroup * size.x * size.y * size.z;

  // The outermost columns are empty, so points beside the volume are lit.
  vec3 voxel = clamp(view.volumeOffset.xyz + place * view.volumeScale.xyz - vec3(0.5, 0.5, 0.0), vec3(0.0),
                     vec3(size) - vec3(1.001, 1.001, 0.001));
  int address = voxelAddress(first, size, floorToInt(voxel));
  int toLast = (size.z - 1 - floorToInt(voxel.z)) * size.x * size.y;
  ivec4 corners = address + ivec4(size.x, size.x + 1, 1, 0);
  vec4 before;
  vec4 total;
  vec4 own;
  for (int i = 0; i < 4; ++i) {
    uint word = imageLoad(volumes, corners[i]).x;
    before[i] = opticalDepthIn(word, fract(voxel.z));
    own[i] = ownOpticalDepthIn(word);
    total[i] = float(int(imageLoad(volumes, corners[i] + toLast).x >> 16)) / VOXEL_UNIT;
  }
  vec4 weights = bilinearWeights(fract(voxel.xy));
  shadowing.direct = dot(weights, exp(-before));
  shadowing.before = dot(weights, before);
  shadowing.density = dot(weights, own);
  shadowing.behind = max(dot(weights, total) - shadowing.before, 0.0);
}

// From how many texels behind a solid a point is.
vec4 unshadowed(vec4 behind) { return clamp(2.0 - behind, 0.0, 1.0); }

void lookUpShadowMap(ShadowView view, int light, vec3 place, bool onSolid, inout Shadowing shadowing) {
  float depthScale = frameLights[light].mapDepthScale;
  vec3 map = mapPlaceOf(view, depthScale, vec4(place, 1.0));
  vec2 corner = floor(map.xy - 0.5);
  vec2 texel = 1.0 / vec2(textureSize(shadowMap, 0));
  vec4 depths = textureGather(shadowMap, (corner + 1.0) * texel);
  vec4 weights = bilinearWeights(map.xy - 0.5 - corner);

  // In texels, how far behind a solid the point is. Beside the shadow group's own square there is none.
  vec2 fromMiddle = abs(map.xy - vec2(view.volumeScale.w, view.volumeOffset.w));
  bool inSquare = max(fromMiddle.x, fromMiddle.y) < frameLights[light].mapReach;
  vec4 solid = vec4(lessThan(depths, vec4(1.0))) * float(inSquare);
  vec4 behind = solid * (map.z - depths) / depthScale;
  shadowing.solidVisibility = dot(weights, unshadowed(behind));
  shadowing.softSolidVisibility = dot(weights, 1.0 / (1.0 + max(behind, 0.0) * (14.0 * depthScale)));

  // With no map of the solids' backs, only one that lies behind lit hair is known.
  shadowing.solidBehind = onSolid ? 0.0 : dot(weights, solid) * shadowing.solidVisibility;
  if (!STOCHASTIC && frameLights[light].mapRowsToBack > 0.0) {
    vec4 backs = 1.0 - textureGather(shadowMap, (corner + vec2(1.0, 1.0 + frameLights[light].mapRowsToBack)) * texel);
    shadowing.solidBehind = 1.0 - dot(weights, unshadowed(solid * (backs - map.z) / depthScale));
  }
}

mat4 lightFromViewOf(int shadowGroup, int light) {
  return LAMPS ? shadowOf(shadowGroup, light).lightFromView : frameLights[light].lightFromView;
}

vec3 placeIn(mat4 lightFromView, vec3 point) {
  if (!LAMPS) return mat3(lightFromView) * point;
  vec4 place = lightFromView * vec4(point, 1.0);
  return place.xyz / max(place.w, 0.01);
}

// A surface must not shadow itself, so both lookups are biased by a texel or less: the volume's towards the light, and
// the shadow map's along `outwards`, which is a solid's normal or, for hair, the direction to the eye.
Shadowing shadowingAt(ShadowView view, int shadowGroup, int light, vec3 point, vec3 outwards, bool onSolid) {
  mat4 lightFromView = lightFromViewOf(shadowGroup, light);
  vec3 place = placeIn(lightFromView, point);
  float bias = 1.0 / view.map.w;
  Shadowing shadowing;
  vec3 lifted = LAMPS ? placeIn(lightFromView, point + bias * outwards) : place + mat3(lightFromView) * outwards * bias;
  lookUpShadowMap(view, light, lifted, onSolid, shadowing);
  lookUpVolume(view, light, shadowGroup, place - vec3(0.0, 0.0, (light == 0 ? 0.25 : 0.12) / view.volumeScale.x),
               shadowing);
  return shadowing;
}
