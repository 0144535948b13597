// The material table: a PackedMaterial for each groom and solid, a ShadowView for each shadow group and light, and then
// a reprojection for each groom and solid.

#include "../frame.glsl"

layout(binding = MATERIAL_TEXTURE) uniform samplerBuffer materialTable;

ShadowView shadowViewOf(int shadowGroup, uint light) {
  int at = frame.firstShadowView + 3 * (shadowGroup * MAX_LIGHTS + int(light));
  return ShadowView(texelFetch(materialTable, at), texelFetch(materialTable, at + 1),
                    texelFetch(materialTable, at + 2));
}

PackedMaterial materialOf(int index) {
  return PackedMaterial(texelFetch(materialTable, 3 * index), texelFetch(materialTable, 3 * index + 1),
                        texelFetch(materialTable, 3 * index + 2));
}

// Multiply a point in view space by this, to get its pixel in the last frame times a divisor, and that divisor.
mat3x4 reprojectionOf(int index) {
  int at = frame.firstReprojection + 3 * index;
  return mat3x4(texelFetch(materialTable, at), texelFetch(materialTable, at + 1), texelFetch(materialTable, at + 2));
}

// X and Y count texels of the shadow map, and Z runs from 0 to 1 through the shadow group's solids.
vec3 mapPlaceOf(ShadowView view, uint light, vec3 inLightSpace) {
  return view.map.xyz + inLightSpace * view.map.w * vec3(1.0, 1.0, frame.mapDepthScale[light]);
}
