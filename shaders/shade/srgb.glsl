// The sRGB transfer function, both ways.

// Within 0.02 of an 8-bit step. Two square roots cost a software driver far less than a power.
vec3 srgbOf(vec3 linear) {
  vec3 c = clamp(linear, 0.0, 1.0);
  vec3 x = sqrt(sqrt(c));
  vec3 curve = -0.0650794 + x * (0.1995657 + x * (1.1138495 + x * (-0.3258875 + x * 0.0775517)));
  return mix(12.92 * c, curve, greaterThan(c, vec3(0.0031308)));
}

vec3 linearOf(vec3 srgb) {
  return mix(srgb / 12.92, pow((srgb + 0.055) / 1.055, vec3(2.4)), greaterThan(srgb, vec3(0.04045)));
}
