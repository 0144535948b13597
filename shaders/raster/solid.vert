#include "../frame.glsl"
#include "../shade/srgb.glsl"

uniform uint firstSolid;

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 meshNormal;
layout(location = 2) in mat4 viewFromMesh;

out vec3 normal;
flat out uint solid;

#if COLOURED_SOLIDS
#include "map_places.glsl"

layout(location = 7) in vec4 meshColour;

out vec4 vertexColour;
#endif

void main() {
#if COLOURED_SOLIDS
  passMapPlace();
  vertexColour = vec4(linearOf(meshColour.rgb), meshColour.a);
#endif
  solid = firstSolid + uint(gl_InstanceID);
  normal = mat3(viewFromMesh) * meshNormal;
  gl_Position = frame.clipFromView * (viewFromMesh * vec4(position, 1.0));
}
