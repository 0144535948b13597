// From linear light, multiplied by its coverage, to the picture's pixels.

#include "../frame.glsl"

vec3 srgbOf(vec3 linear) {
  vec3 c = clamp(linear, 0.0, 1.0);
  return mix(12.92 * c, 1.055 * pow(max(c, 1e-6), vec3(1.0 / 2.4)) - 0.055, greaterThan(c, vec3(0.0031308)));
}

vec3 linearOf(vec3 srgb) {
  return mix(srgb / 12.92, pow((srgb + 0.055) / 1.055, vec3(2.4)), greaterThan(srgb, vec3(0.04045)));
}

// Leaves the middle tones alone, and rolls highlights off towards white.
vec3 filmic(vec3 colour) {
  const float knee = 0.5;
  vec3 over = max(colour - knee, 0.0);
  return colour - over + (1.0 - knee) * over / (over + 1.0 - knee);
}

vec4 displayed(vec4 light) {
  vec3 colour = light.rgb * (frame.exposure / max(light.a, 1e-6));
  if (frame.filmic != 0u) colour = filmic(colour);
  if (frame.background.a == 0.0) return vec4(srgbOf(colour), light.a);
  return vec4(srgbOf(mix(frame.background.rgb, colour, light.a)), 1.0);
}
