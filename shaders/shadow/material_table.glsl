// The table that shading looks things up in: see ShadowView and its neighbours in frame_structs.glsl.

#include "../frame.glsl"

layout(binding = MATERIAL_TEXTURE) uniform samplerBuffer looks;

ShadowView shadowViewOf(int shadowGroup, uint light) {
  int at = frame.firstShadowView + 3 * (shadowGroup * MAX_LIGHTS + int(light));
  return ShadowView(texelFetch(looks, at), texelFetch(looks, at + 1), texelFetch(looks, at + 2));
}

PackedMaterial materialOf(int index) {
  return PackedMaterial(texelFetch(looks, 3 * index), texelFetch(looks, 3 * index + 1),
                        texelFetch(looks, 3 * index + 2));
}

// X and Y count texels of the head map, and Z runs from 0 to 1 through the shadow group's heads.
vec3 mapPlaceOf(ShadowView view, uint light, vec3 inLightSpace) {
  return view.map.xyz + inLightSpace * view.map.w * vec3(1.0, 1.0, frame.mapDepthScale[light]);
}
