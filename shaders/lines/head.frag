#include "../shade/display.glsl"

layout(location = 1) uniform vec4 plain;  // the albedo, then the paint scale

in vec3 normal;

layout(location = 0) out vec4 pixel;

#if PAINTED_HEADS
#include "../raster/head_maps.glsl"

in vec4 vertexColour;
#endif

void main() {
  vec3 albedo = plain.rgb;
#if PAINTED_HEADS
  vec4 paint = paintOf(vertexColour);
  cutOut();
  if (paint.a * plain.a > 0.0) albedo = plain.a * paint.rgb;
#endif
  vec3 toEye = -normalize(vec3(gl_FragCoord.xy - frame.centre, frame.focalLength));
  float facing = max(dot(seenSide(normalize(normal), toEye), frame.lightDirection[0].xyz), 0.0);
  pixel = displayed(vec4(albedo * (frame.ambient.rgb + frame.lightColour[0].rgb * facing), 1.0));
}
