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

// A row is summed for the left pixels and for the right ones, tap by tap.
void addTap(QuadFilter quad, int column, vec4 tap, inout mat2x4 row) {
  if (column < 3) row[0] += quad.across[column] * tap;
  if (column > 0) row[1] += quad.across[column - 1] * tap;
}

void addRow(inout QuadFilter quad, mat2x4 row) {
  quad.sums += mat4(quad.rowWeights.x * row[0], quad.rowWeights.x * row[1], quad.rowWeights.y * row[0],
                    quad.rowWeights.y * row[1]);
  quad.rowWeights = vec2(quad.later.x, quad.rowWeights.x);
  quad.later = vec2(quad.later.y, 0.0);
}
