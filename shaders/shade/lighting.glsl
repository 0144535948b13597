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

// Lights the chosen pixels, of which the surface is one, and fills this share of each.
void addLights(Surface surface, float share, Pixels pixels) {
  SharedLight sum = startLight(surface);
  REPEAT(light, LIGHTS, int(frame.lights), gatherLight(light, surface, sum));
  addIndirect(gatheredOf(sum.sums), surface, share, pixels);
  if (LIGHTS == 0 || DIRECT_LIGHTS > 0) {
    REPEAT(light, DIRECT_LIGHTS, int(frame.directLights),
           addDirect(incomingAt(light, surface.position), surface, share * kept(sum.roots, light + 1), pixels));
  }
  if (PIXELS > 1) shadeByDepth(surface, DENSEST * kept(sum.roots, 0) * shadowViewOf(surface, 0).volumeScale.z, pixels);
}
