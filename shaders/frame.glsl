// What every pass starts from.

#include "curve/prelude.glsl"
#include "strand/structs.glsl"

#include "frame_structs.glsl"

layout(std140, binding = FRAME_UNIFORMS) uniform Frame {
  PackedFrame frameUniforms;
  PackedLight lightUniforms[MOST_LIGHTS];
};

#ifdef LLVMPIPE
#include "llvmpipe.glsl"
#else
#define frame frameUniforms
#endif

// The page that holds the grooms of this launch. The macro takes a groom's number in the scene.
layout(std140, binding = GROOM_UNIFORMS) uniform Grooms { PackedGroom groomPage[GROOMS_A_PAGE]; };
#define GROOM(number) groomPage[(number) % GROOMS_A_PAGE]

// Rounds down a number of under four million. Newer versions of llvmpipe convert floats to integers one thread at a
// time, so there the integer is read from the low bits of a sum.
#ifdef LLVMPIPE
int floorToInt(float x) { return floatBitsToInt(floor(x) + 12582912.0) - 0x4B400000; }
#else
int floorToInt(float x) { return int(floor(x)); }
#endif
ivec2 floorToInt(vec2 v) { return ivec2(floorToInt(v.x), floorToInt(v.y)); }
ivec3 floorToInt(vec3 v) { return ivec3(floorToInt(v.xy), floorToInt(v.z)); }

#include "projection.glsl"

// Solids have two sides, so a normal that points away from the eye is turned round. One that does so only slightly is
// left alone, since smooth normals do that at every silhouette.
bool facesAway(float cosEye) { return cosEye < -0.3; }
vec3 faceEye(vec3 normal, vec3 toEye) { return facesAway(dot(normal, toEye)) ? -normal : normal; }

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
