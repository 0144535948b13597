// Draws each shadow group's solids into its own square of the shadow map.

#include "material_table.glsl"

uniform uint firstSolid;
uniform int light;
uniform vec2 mapSize;
uniform bool backs;

layout(location = 0) in vec3 position;
layout(location = 2) in mat4 viewFromMesh;
#if CUT_OUTS
#include "../raster/map_places.glsl"
#endif

out float gl_ClipDistance[4];

void main() {
#if CUT_OUTS
  passMapPlace();
#endif
  uint solid = firstSolid + uint(gl_InstanceID);
  PackedShadow shadow = shadowOf(int(materialOf(frame.firstSolidMaterial + int(solid)).colour.w), light);
  vec4 inLightSpace = shadow.lightFromView * (viewFromMesh * vec4(position, 1.0));
  vec3 place = mapPlaceOf(shadow.view, lightUniforms[light].mapDepthScale, inLightSpace);
  float w = inLightSpace.w;

  // A solid can reach all round a lamp, and so into other squares.
  vec2 fromMiddle = place.xy - w * vec2(shadow.view.volumeScale.w, shadow.view.volumeOffset.w);
  for (int i = 0; i < 4; ++i)
    gl_ClipDistance[i] = w * lightUniforms[light].mapReach + fromMiddle[i & 1] * (i < 2 ? 1.0 : -1.0);

  if (backs) place.yz = vec2(place.y + lightUniforms[light].mapRowsToBack, 1.0 - place.z);
  gl_Position = vec4(2.0 * place.xy / mapSize - w, place.z, w);
}
