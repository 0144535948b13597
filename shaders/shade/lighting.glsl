// The light that leaves a strand or a solid towards the eye. A thread's pixels share what varies slowly. Each strand
// still has its own highlights and its own colour, and each pixel of a solid its own normal.

#include "direct.glsl"
#include "indirect.glsl"

// Strands that share one shadow lookup still differ: the deeper in the hair, the darker. Only those that are wide
// enough to be told apart get that back, since among thinner ones it is noise.
void shadeByDepth(Surface surface, float density, Pixels pixels) {
  float rate = 0.7 * min(widthOf(surface), 1.0) * density;
  vec4 factors = vec4(0.0);
  float count = 0.0;
  for (int i = 0; i < PIXELS; ++i) {
    if (!isChosen(pixels, i)) continue;
    factors[i] = exp(-clamp(rate * (depthOf(visibilityOf(i)) - surface.position.z), -1.0, 1.0));
    ++count;
  }
  factors *= count / dot(factors, vec4(1.0));
  for (int i = 0; i < PIXELS; ++i) setLight(i, lightOf(i) * (surface.isHair && isChosen(pixels, i) ? factors[i] : 1.0));
}

// Unrolled for llvmpipe, which would otherwise read each light's uniforms for each thread.
#ifdef LLVMPIPE
#define FOR_EACH_LIGHT(statement) \
  {                               \
    uint light = 0u;              \
    statement;                    \
    if (LIGHTS > 1) {             \
      light = 1u;                 \
      statement;                  \
    }                             \
    if (LIGHTS > 2) {             \
      light = 2u;                 \
      statement;                  \
    }                             \
  }
#else
#define FOR_EACH_LIGHT(statement) \
  for (uint light = 0u; light < frame.lights; ++light) statement
#endif

// Lights the chosen pixels, of which the surface is one, and fills this share of each.
void addLights(Surface surface, float share, Pixels pixels) {
  SharedLight sum = SharedLight(vec3(0.0), vec4(0.0), vec3(0.0), 0.0);
  FOR_EACH_LIGHT(gatherLight(light, surface, sum));
  addIndirect(sum, surface, share, pixels);
  FOR_EACH_LIGHT(addDirect(light, surface, share * sum.direct[light], pixels));
  if (PIXELS > 1) shadeByDepth(surface, sum.density, pixels);
}
