// Looks up one light's shadows at a point: the hair's in the volume, and the solids' in the shadow map.

#include "../shade/scattering.glsl"
#include "material_table.glsl"
#include "volume.glsl"

layout(binding = SHADOW_MAP_TEXTURE) uniform sampler2D shadowMap;

// In the order of textureGather.
vec4 bilinearWeights(vec2 t) { return vec4(1.0 - t.x, t.x, t.x, 1.0 - t.x) * vec4(t.y, t.y, 1.0 - t.y, 1.0 - t.y); }

void lookUpVolume(ShadowView view, uint light, int shadowGroup, vec3 place, inout Shadowing shadowing) {
  ivec3 size = frame.volumeSize[light].xyz;
  int first = frame.volumeSize[light].w + shadowGroup * size.x * size.y * size.z;

  // The outermost columns are empty, so points beside the volume are lit.
  vec3 voxel = clamp(view.volumeOffset.xyz + place * view.volumeScale.xyz - vec3(0.5, 0.5, 0.0), vec3(0.0),
                     vec3(size) - vec3(1.001, 1.001, 0.001));
  int address = voxelAddress(first, size, ivec3(voxel));
  int toLast = (size.z - 1 - int(voxel.z)) * size.x * size.y;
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
  shadowing.density = dot(weights, own) * view.volumeScale.z;
  shadowing.behind = max(dot(weights, total) - shadowing.before, 0.0);
}

void lookUpShadowMap(ShadowView view, uint light, vec3 place, inout Shadowing shadowing) {
  vec3 map = mapPlaceOf(view, light, place);
  vec2 corner = floor(map.xy - 0.5);
  vec4 depths = textureGather(shadowMap, (corner + 1.0) / vec2(textureSize(shadowMap, 0)));
  vec4 weights = bilinearWeights(map.xy - 0.5 - corner);

  // In texels, how far behind a solid the point is. Beside the shadow group's own square there is none.
  vec2 fromMiddle = abs(place.xy * view.map.w + view.map.xy - vec2(view.volumeScale.w, view.volumeOffset.w));
  vec4 solid = vec4(lessThan(depths, vec4(1.0))) * float(max(fromMiddle.x, fromMiddle.y) < frame.mapReach[light]);
  vec4 behind = solid * (map.z - depths) / frame.mapDepthScale[light];
  shadowing.solidVisibility = dot(weights, clamp(2.0 - behind, 0.0, 1.0));
  shadowing.softSolidVisibility = dot(weights, 1.0 / (1.0 + max(behind, 0.0) * (14.0 * frame.mapDepthScale[light])));
  shadowing.solidBehind = dot(weights, solid) * shadowing.solidVisibility;
}

// A surface must not shadow itself, so both lookups are biased by a texel or less: the volume's towards the light, and
// the shadow map's along `outwards`, which is a solid's normal or, for hair, the direction to the eye.
Shadowing shadowingAt(ShadowView view, int shadowGroup, uint light, vec3 point, vec3 outwards) {
  vec3 place = mat3(frame.lightFromView[light]) * point;
  vec3 open = mat3(frame.lightFromView[light]) * outwards;
  Shadowing shadowing;
  lookUpVolume(view, light, shadowGroup, place - vec3(0.0, 0.0, 0.37 / view.volumeScale.x), shadowing);
  lookUpShadowMap(view, light, place + open / view.map.w, shadowing);
  return shadowing;
}
