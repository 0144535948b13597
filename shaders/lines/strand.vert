// The baseline: a static buffer of control points, drawn as line strips. It shades at the vertices, which are fewer
// than the fragments.

#include "../frame.glsl"
#include "../shade/kajiya_kay.glsl"

uniform mat4 clipFromWorld;
uniform vec4 eye;  // homogeneous: an orthographic camera is infinitely far away
uniform vec3 toLight;
uniform vec3 lightColour;

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 tangent;
layout(location = 2) in vec3 rootOfColour;  // the square root of the linear colour, which needs fewer bits

out vec3 shade;

void main() {
  vec3 colour = rootOfColour * rootOfColour;
  vec3 toEye = normalize(eye.xyz - eye.w * position);
  shade = frame.ambient.rgb * colour + lightColour * kajiyaKay(colour, tangent, toEye, toLight);
  if (!LINEAR) shade = sqrt(shade * frame.exposure);  // near enough to sRGB
  gl_Position = clipFromWorld * vec4(position, 1.0);
}
