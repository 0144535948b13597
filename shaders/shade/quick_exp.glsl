// For llvmpipe, whose exp() is a long polynomial, shading takes one that is within 0.03%. A GPU has an instruction.

#include "../frame.glsl"

#ifdef LLVMPIPE
float quickExp(float x) {
  float power = max(x * 1.442695, -100.0);
  float whole = floor(power);
  float rest = power - whole;
  float scale = intBitsToFloat(floorToInt(power) + 127 << 23);
  return scale * (1.0 + rest * (0.695557 + rest * (0.226174 + rest * 0.078141)));
}

vec3 quickExp(vec3 x) { return vec3(quickExp(x.x), quickExp(x.y), quickExp(x.z)); }
vec4 quickExp(vec4 x) { return vec4(quickExp(x.xyz), quickExp(x.w)); }

#define exp quickExp
#define exp2(x) quickExp(0.6931472 * (x))
#endif
