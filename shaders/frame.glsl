// What every pass starts from.

#include "curve/prelude.glsl"
#include "strand/structs.glsl"

#include "frame_structs.glsl"

layout(std140, binding = FRAME_UNIFORMS) uniform Frame { PackedFrame frameUniforms; };

#ifdef LLVMPIPE
#include "llvmpipe.glsl"
#else
#define frame frameUniforms
#endif

layout(std430, binding = GROOM_STORAGE) readonly buffer Grooms { PackedGroom grooms[]; };

vec2 pixelOf(vec3 view) { return frame.centre + view.xy * (frame.focalLength / view.z); }

// A float's bits are close to its logarithm, so near and far get the same relative precision.
uint keyDepth(float inverseDepth) {
  float steps = float(int(frame.depthOrigin) - floatBitsToInt(inverseDepth)) * frame.depthScale;
  return uint(int(clamp(steps, 0.0, float(FARTHEST))));
}

float depthOfKey(uint key) {
  float steps = float((key & ~UNLUCKY) >> DEPTH_SHIFT) + 0.5;
  return 1.0 / intBitsToFloat(int(frame.depthOrigin) - int(steps / frame.depthScale));
}

// Solids have two sides. The margin is for smooth normals, which turn a little away from the eye at a silhouette.
vec3 seenSide(vec3 normal, vec3 toEye) { return dot(normal, toEye) < -0.3 ? -normal : normal; }

// The octahedral map (Cigolle et al. 2014), from a direction of any length to the unit square.
vec2 octahedralEncode(vec3 direction) {
  vec2 p = direction.xy * (0.5 / max(abs(direction.x) + abs(direction.y) + abs(direction.z), 1e-30));
  vec2 outer = 0.5 - abs(p.yx);
  return 0.5 + (direction.z < 0.0 ? mix(outer, -outer, lessThan(p, vec2(0.0))) : p);
}

vec3 octahedralDecode(vec2 square) {
  vec2 p = 2.0 * square - 1.0;
  float z = 1.0 - abs(p.x) - abs(p.y);
  return normalize(vec3(p - sign(p) * max(-z, 0.0), z));
}
