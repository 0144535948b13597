// Kajiya and Kay 1989. All directions are unit vectors that point away from the strand.
vec3 kajiyaKay(vec3 colour, vec3 tangent, vec3 toEye, vec3 toLight) {
  float cosLight = dot(tangent, toLight);
  float cosEye = dot(tangent, toEye);
  float sinLight = sqrt(max(1.0 - cosLight * cosLight, 0.0));
  float cone = max(sinLight * sqrt(max(1.0 - cosEye * cosEye, 0.0)) - cosLight * cosEye, 0.0);
  for (int i = 0; i < 6; ++i) cone *= cone;
  return colour * sinLight + 0.08 * cone;
}
