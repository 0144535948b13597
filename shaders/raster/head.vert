#include "../frame.glsl"

layout(location = 0) uniform uint firstHead;
layout(std430, binding = HEAD_STORAGE) readonly buffer Heads { mat4 viewFromMesh[]; };

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 meshNormal;

out vec3 normal;
flat out uint head;

void main() {
  head = firstHead + uint(gl_InstanceID);
  normal = mat3(viewFromMesh[head]) * meshNormal;
  gl_Position = frame.clipFromView * (viewFromMesh[head] * vec4(position, 1.0));
}
