// From the colour that a groom should show under an even white sky to its fibres, and back. Compiled as GLSL and as C++.

// `look/run.py colours` rewrites these numbers.
CONSTANT float SHEEN = 0.03000f;  // the colour of a groom that absorbs all the light that enters its fibres
CONSTANT float THIN_ABSORPTION = 0.02768f;
CONSTANT float THICK_ABSORPTION = 0.04148f;

struct Pigment {
  vec3 absorption;
  vec3 sheen;  // scales the diffuse light, for a colour that is darker than any fibre can be
};

// The colour is linear.
Pigment pigmentOf(vec3 colour) {
  vec3 darkness = -log(clamp((colour - SHEEN) / (1.0f - SHEEN), 5e-4f, 1.0f));
  return Pigment(darkness * (THIN_ABSORPTION + THICK_ABSORPTION * darkness), clamp(colour / SHEEN, 0.04f, 1.0f));
}

vec3 colourFor(vec3 absorption) {
  vec3 root = sqrt(THIN_ABSORPTION * THIN_ABSORPTION + 4.0f * THICK_ABSORPTION * absorption);
  return SHEEN + (1.0f - SHEEN) * exp((THIN_ABSORPTION - root) / (2.0f * THICK_ABSORPTION));
}
