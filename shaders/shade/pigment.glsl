// From the colour that a groom should show under an even white sky to its fibres, and back. Compiled as GLSL and as
// C++.

// `look/run.py colours` rewrites these numbers.
CONSTANT float SHEEN = 0.01639f;  // the colour of thick hair that absorbs all the light that enters its fibres
CONSTANT float THIN_ABSORPTION = 0.001055f;
CONSTANT float THICK_ABSORPTION = 0.04676f;
CONSTANT float HALF_SPARSE = 2.870f;  // in layers of strands

// Light meets fewer fibres in sparse hair, so for one colour each must absorb more. This is 1 for a lone strand.
float sparsenessOf(float layers) { return HALF_SPARSE * HALF_SPARSE / (HALF_SPARSE * HALF_SPARSE + layers * layers); }

// Both go over to a lone fibre's own values.
float sheenAt(float sparseness) { return SHEEN + (0.09f - SHEEN) * sparseness; }
float thinAbsorptionAt(float sparseness) { return THIN_ABSORPTION + (0.43f - THIN_ABSORPTION) * sparseness; }

struct Pigment {
  vec3 absorption;
  vec3 sheen;  // scales the diffuse light, for a colour that is darker than any fibre can be
};

// Takes white down to `palest`, and leaves dark colours as they are. Hues are kept.
vec3 dimmed(vec3 colour, float palest) {
  float red = colour.x, other = colour.y > colour.z ? colour.y : colour.z;
  return colour / (1.0f + (1.0f / palest - 1.0f) * (red > other ? red : other));
}

// The colour is linear.
Pigment pigmentOf(vec3 colour, float sparseness) {
  float sheen = sheenAt(sparseness);
  vec3 darkness = -log(clamp((colour - sheen) / (1.0f - sheen), 5e-4f, 1.0f));
  return Pigment(darkness * (thinAbsorptionAt(sparseness) + THICK_ABSORPTION * darkness),
                 clamp(colour / sheen, 0.03f, 1.0f));
}

vec3 colourFor(vec3 absorption, float sparseness) {
  float thin = thinAbsorptionAt(sparseness);
  vec3 darkness = (sqrt(thin * thin + 4.0f * THICK_ABSORPTION * absorption) - thin) / (2.0f * THICK_ABSORPTION);
  return sheenAt(sparseness) + (1.0f - sheenAt(sparseness)) * exp(-darkness);
}
