#include "../frame.glsl"

layout(location = 0) uniform uint firstHead;

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 meshNormal;
layout(location = 2) in mat4 viewFromMesh;

out vec3 normal;
flat out uint head;

void main() {
  head = firstHead + uint(gl_InstanceID);
  normal = mat3(viewFromMesh) * meshNormal;
  gl_Position = frame.clipFromView * (viewFromMesh * vec4(position, 1.0));
}
