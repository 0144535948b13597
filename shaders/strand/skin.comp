// Carries stored strands with their skin, as carry() in src/groom/skinning.cpp does: one thread a strand. A long strand
// takes several rounds, since a driver may cut a long loop short.

#include "../compute.glsl"

uniform uint strandCount;
uniform uint firstTarget;
uniform uvec2 pointRange;  // of each strand's points in this round, from x up to y
layout(binding = POINT_TEXTURE) uniform samplerBuffer points;
// Three texels a strand: its triangle and its first point; its weights and how many points; its place at rest.
layout(binding = STRAND_TEXTURE) uniform usamplerBuffer roots;
// Two texels a vertex: its position, and its turn as a quaternion.
layout(binding = ORIENTATION_TEXTURE) uniform samplerBuffer skin;
layout(r32f, binding = OUTPUT_IMAGE) writeonly uniform imageBuffer target;

void main() {
  if (threadIndex() >= strandCount) return;
  int at = 3 * int(threadIndex());
  uvec4 triangle = texelFetch(roots, at);
  uvec4 weighted = texelFetch(roots, at + 1);
  vec3 from = uintBitsToFloat(texelFetch(roots, at + 2).xyz);

  vec3 origin = texelFetch(skin, 2 * int(triangle.x)).xyz;
  vec3 offset = vec3(0.0);
  vec4 turn = vec4(0.0);
  for (int corner = 0; corner < 3; ++corner) {
    float weight = uintBitsToFloat(weighted[corner]);
    offset += weight * (texelFetch(skin, 2 * int(triangle[corner])).xyz - origin);
    vec4 own = texelFetch(skin, 2 * int(triangle[corner]) + 1);
    turn += own * (dot(turn, own) < 0.0 ? -weight : weight);
  }
  turn = normalize(turn);

  for (uint i = pointRange.x; i < min(pointRange.y, weighted.w); ++i) {
    vec3 arm = texelFetch(points, int(triangle.w + i)).xyz - from;
    vec3 point = origin + offset + (arm + 2.0 * cross(turn.xyz, cross(turn.xyz, arm) + turn.w * arm));
    for (int axis = 0; axis < 3; ++axis) imageStore(target, 3 * int(firstTarget + triangle.w + i) + axis, vec4(point[axis]));
  }
}
