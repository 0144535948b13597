// Kajiya and Kay 1989.

// An inclination is its sine and cosine.
float kajiyaKaySpecular(vec2 eye, vec2 light) {
  float cone = max(eye.y * light.y - eye.x * light.x, 0.0);
  for (int i = 0; i < 6; ++i) cone *= cone;
  return 0.08 * cone;
}

// All directions are unit vectors that point away from the strand.
vec3 kajiyaKay(vec3 colour, vec3 tangent, vec3 toEye, vec3 toLight) {
  vec2 sines = vec2(dot(tangent, toEye), dot(tangent, toLight));
  vec2 cosines = sqrt(max(1.0 - sines * sines, 0.0));
  return colour * cosines.y + kajiyaKaySpecular(vec2(sines.x, cosines.x), vec2(sines.y, cosines.y));
}
