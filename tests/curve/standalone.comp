#version 450
#extension GL_GOOGLE_include_directive : require

#include "prelude.glsl"
const float curveParameter = 0.5;  // the type's parameter; unused by a type that has none
#include "types/hybrid.glsl"

layout(local_size_x = 8) in;  // one group a segment
layout(std430, binding = 0) readonly buffer Points { vec4 points[]; };
layout(std430, binding = 1) writeonly buffer Samples { vec4 samples[]; };

Knot knotAt(int i) {
  vec3 window[2 * REACH + 1];
  for (int k = 0; k <= 2 * REACH; ++k) window[k] = points[clamp(i + k - REACH, 0, points.length() - 1)].xyz;
  return fitKnot(window);
}

void main() {
  int segment = int(gl_WorkGroupID.x);
  Jet jet = evaluate(knotAt(segment), knotAt(segment + 1), float(gl_LocalInvocationID.x) / 8.0);
  samples[gl_GlobalInvocationID.x] = vec4(jet.position, 1);
}
