// From linear, premultiplied light to a pixel of the picture. TONE_MAP is the name of one of the four functions here,
// each of which takes the scene's linear light and returns the display's.

#include "../frame.glsl"
#include "../shade/srgb.glsl"

vec3 hardClip(vec3 colour) { return colour; }  // srgbOf() does the clipping

// Leaves each channel alone up to the knee, and bends the rest of it towards 1.
vec3 softClip(vec3 colour) {
  const float knee = 0.5;
  vec3 over = max(colour - knee, 0.0);
  return colour - over + (1.0 - knee) * over / (over + 1.0 - knee);
}

// Sobotka's AgX, with Wrensch's polynomial fit of its sigmoid. Mixing the channels first makes bright colours go to
// white without a shift of hue.
vec3 agx(vec3 colour) {
  const mat3 inset = mat3(0.8424791, 0.0423282, 0.0423757,  //
                          0.0784336, 0.8784686, 0.0784336,  //
                          0.0792237, 0.0791661, 0.8791430);
  const mat3 outset = inverse(inset);
  const float middleGrey = 0.18;
  const float stopsBelow = 10.0;
  const float stopsAbove = 6.5;
  vec3 stops = log2(max(inset * colour, 1e-10) / middleGrey);
  vec3 x = clamp((stops + stopsBelow) / (stopsBelow + stopsAbove), 0.0, 1.0);
  vec3 sigmoid = -0.00232 + x * (0.1191 + x * (0.4298 + x * (-6.868 + x * (31.96 + x * (-40.14 + x * 15.5)))));
  return pow(max(outset * sigmoid, 1e-10), vec3(2.2));
}

// Khronos PBR Neutral, by the equations of its specification. It takes off the sheen of a dielectric, keeps hues, and
// compresses only what is brighter than 0.8.
vec3 pbrNeutral(vec3 colour) {
  const float f90 = 0.04;
  const float ks = 0.8 - f90;
  const float kd = 0.15;
  float x = min(min(min(colour.r, colour.g), colour.b), 2.0 * f90);
  colour -= x - x * x / (4.0 * f90);
  float peak = max(max(max(colour.r, colour.g), colour.b), ks);  // at ks, the next lines change nothing
  float newPeak = 1.0 - (1.0 - ks) * (1.0 - ks) / (peak + 1.0 - 2.0 * ks);
  return mix(vec3(newPeak), colour * (newPeak / peak), 1.0 / (kd * (peak - newPeak) + 1.0));
}

// The background is shown as it was given, so it is added after the tone map.
vec4 picturePixel(vec4 light) {
  vec3 colour = TONE_MAP(light.rgb * (frame.exposure / max(light.a, 1e-6)));
  bool transparent = frame.background.a == 0.0;
  return vec4(srgbOf(transparent ? colour : mix(frame.background.rgb, colour, light.a)), transparent ? light.a : 1.0);
}
