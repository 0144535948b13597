// Draws each shadow group's solids into its own square of the shadow map.

#include "material_table.glsl"

layout(location = 0) uniform uint firstSolid;
layout(location = 1) uniform uint light;
layout(location = 2) uniform vec2 mapSize;

layout(location = 0) in vec3 position;
layout(location = 2) in mat4 viewFromMesh;
#if CUT_OUTS
layout(location = 6) in vec2 meshUv;

out vec2 uv;
#endif

void main() {
#if CUT_OUTS
  uv = meshUv;
#endif
  uint solid = firstSolid + uint(gl_InstanceID);
  ShadowView view = shadowViewOf(int(materialOf(frame.firstSolidMaterial + int(solid)).colour.w), light);
  vec3 place = mapPlaceOf(view, light, (frameUniforms.lightFromView[light] * viewFromMesh * vec4(position, 1.0)).xyz);
  gl_Position = vec4(2.0 * place.xy / mapSize - 1.0, place.z, 1.0);
}
