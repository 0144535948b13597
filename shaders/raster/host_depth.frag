// Copies the host's depth into the depth buffer and the occluder image. From there it hides and culls as a solid does.

#include "../frame.glsl"

uniform float leastNearness;  // at the back of the scene
layout(binding = INPUT_TEXTURE) uniform sampler2D hostDepth;

layout(location = 0) out uvec2 occluder;

void main() {
  float nearness = (texelFetch(hostDepth, ivec2(gl_FragCoord.xy), 0).x - frame.cameraDepth.x) / frame.cameraDepth.y;
  if (!(nearness > leastNearness)) discard;  // it hides nothing
  nearness = min(nearness, frame.greatestNearness);
  gl_FragDepth = nearness / frame.greatestNearness;
  occluder = uvec2(floatBitsToUint(-nearness), 0u);
}
