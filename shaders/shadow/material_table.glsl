// The material table: a PackedMaterial for each groom and solid, a PackedShadow for each shadow group and light, and
// then a reprojection for each groom and solid.

#include "../frame.glsl"

layout(binding = MATERIAL_TEXTURE) uniform samplerBuffer materialTable;

vec4 texelOfTable(int at) { return texelFetch(materialTable, at); }

PackedShadow shadowOf(int shadowGroup, int light) {
  int at = frame.firstShadowView + SHADOW_TEXELS * (shadowGroup * int(frame.lights) + light);
  return PackedShadow(ShadowView(texelOfTable(at), texelOfTable(at + 1), texelOfTable(at + 2)),
                      mat4(texelOfTable(at + 3), texelOfTable(at + 4), texelOfTable(at + 5), texelOfTable(at + 6)));
}

PackedMaterial materialOf(int index) {
  int at = MATERIAL_TEXELS * index;
  return PackedMaterial(texelOfTable(at), texelOfTable(at + 1), texelOfTable(at + 2), texelOfTable(at + 3),
                        texelOfTable(at + 4), texelOfTable(at + 5), texelOfTable(at + 6));
}

// Multiply a point in view space by this, to get its pixel in the last frame times a divisor, and that divisor.
mat3x4 reprojectionOf(int index) {
  int at = frame.firstReprojection + 3 * index;
  return mat3x4(texelOfTable(at), texelOfTable(at + 1), texelOfTable(at + 2));
}

// X and Y count texels of the shadow map, and Z runs from 0 to 1 through the shadow group's solids. Both the place in
// the light's space and the result are homogeneous, with one W.
vec3 mapPlaceOf(ShadowView view, float depthScale, vec4 place) {
  return view.map.xyz * place.w + place.xyz * view.map.w * vec3(1.0, 1.0, depthScale);
}
