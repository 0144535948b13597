#include "../shade/display.glsl"

layout(std430, binding = HEAD_STORAGE) readonly buffer Heads { PackedHead packedHeads[]; };

in vec3 normal;
flat in uint head;

layout(location = 0) out vec4 pixel;

void main() {
  float facing = max(dot(normalize(normal), frame.lightDirection[0].xyz), 0.0);
  pixel = displayed(vec4(packedHeads[head].albedo.rgb * (frame.ambient.rgb + frame.lightColour[0].rgb * facing), 1.0));
}
