// The baseline: a static buffer of control points, drawn as line strips. It shades at the vertices, which are fewer
// than the fragments.

#include "../frame.glsl"
#include "../shade/kajiya_kay.glsl"

layout(location = 0) uniform mat4 clipFromWorld;
layout(location = 1) uniform vec3 eye;
layout(location = 2) uniform vec3 toLight;
layout(location = 3) uniform vec3 lightColour;

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 tangent;
layout(location = 2) in vec3 colour;

out vec3 shade;

void main() {
  vec3 light =
      frame.ambient.rgb * colour + lightColour * kajiyaKay(colour, tangent, normalize(eye - position), toLight);
  shade = sqrt(light * frame.exposure);  // near enough to sRGB
  gl_Position = clipFromWorld * vec4(position, 1.0);
}
