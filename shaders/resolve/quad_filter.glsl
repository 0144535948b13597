// A separable filter of three taps each way, for the four pixels of a quad at once. It reads four rows of four texels.

struct QuadFilter {
  vec3 across;
  vec2 rowWeights;  // of the next row, in the quad's lower pixels and in its upper ones
  vec2 later;       // of the two rows after that, in its lower pixels
  mat4 sums;        // a column for each pixel
};

// Quadratic interpolation at an offset from -0.5 to 0.5. `blur` moves that much more weight to each neighbour.
vec3 tapWeights(float offset, float blur) {
  float bend = 0.5 * offset * offset + blur;
  return vec3(bend - 0.5 * offset, 1.0 - 2.0 * bend, bend + 0.5 * offset);
}

QuadFilter quadFilter(vec2 offset, vec2 blur) {
  vec3 upwards = tapWeights(offset.y, blur.y);
  return QuadFilter(tapWeights(offset.x, blur.x), vec2(upwards.x, 0.0), upwards.yz, mat4(0.0));
}

void addRow(inout QuadFilter quad, mat4 row) {
  vec4 left = mat3x4(row) * quad.across;
  vec4 right = mat3x4(row[1], row[2], row[3]) * quad.across;
  vec2 weights = quad.rowWeights;
  quad.sums += mat4(weights.x * left, weights.x * right, weights.y * left, weights.y * right);
  quad.rowWeights = vec2(quad.later.x, weights.x);
  quad.later = vec2(quad.later.y, 0.0);
}
