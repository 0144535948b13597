#include "../shade/display.glsl"

layout(location = 1) uniform vec3 albedo;

in vec3 normal;

layout(location = 0) out vec4 pixel;

void main() {
  float facing = max(dot(normalize(normal), frame.lightDirection[0].xyz), 0.0);
  pixel = displayed(vec4(albedo * (frame.ambient.rgb + frame.lightColour[0].rgb * facing), 1.0));
}
