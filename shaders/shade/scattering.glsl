// Multiple scattering, in the manner of dual scattering (Zinke et al. 2008). The hair is taken as a slab with two
// streams of light, one going in and one coming back (Kubelka and Munk). The constants were fitted to path traces.

#include "fibre.glsl"

struct Medium {
  vec3 forward;  // the shares of its light that a fibre sends on, and back
  vec3 backward;
  vec3 decay;        // of the streams, for each unit of optical depth
  vec3 reflectance;  // of a thick slab
};

Medium mediumOf(vec3 absorption) {
  vec3 pass = exp(-1.74 * absorption);
  Medium medium;
  vec3 albedo = 0.08 + pass * (0.848 + 0.069 * pass);
  medium.backward = 0.078 + pass * (0.27 + 0.15 * pass);
  medium.forward = albedo - medium.backward;
  medium.decay = sqrt((1.0 - albedo) * (1.0 - medium.forward + medium.backward));
  medium.reflectance = medium.backward / (1.0 - medium.forward + medium.decay);
  return medium;
}

// What lies on the line from one light through a point.
struct Shadowing {
  float direct;               // the transmittance: the share of the light that met no fibre
  float before;               // the optical depth of the hair between the light and the point
  float behind;               // and of the hair beyond the point
  float density;              // the optical depth in a unit of length there
  float solidVisibility;      // 0 in a solid's shadow, 1 outside it
  float softSolidVisibility;  // the same for scattered light, which gets some way round a solid
  float solidBehind;          // 1 if there is a solid beyond the point
};

// The scattered light that goes inwards at the point. A little of it comes from the side, by a shorter way.
vec3 scatteredIn(Medium medium, Shadowing shadowing) {
  vec3 straight = max(exp(-medium.decay * shadowing.before) - exp(-shadowing.before), 0.0) * shadowing.solidVisibility;
  float surrounded = (1.0 - exp(-shadowing.before - shadowing.behind)) * shadowing.softSolidVisibility;
  return straight + 0.17 * surrounded * medium.reflectance / (1.0 + 0.05 * medium.decay * shadowing.before);
}

// After several fibres, light still keeps near the specular cone, but in a wider lobe.
float widenedLobe(vec2 eye, vec2 light, float variance) { return longitudinalLobe(eye, light, 2.0 * variance + 0.04); }

// `sameSide` is the cosine of the azimuth between eye and light.
vec3 multipleScattering(Medium medium, Shadowing shadowing, float lobe, float sameSide) {
  vec3 onward = scatteredIn(medium, shadowing);
  vec3 through = exp(-medium.decay * shadowing.behind);
  vec3 beyond = through * through;
  vec3 returned = 0.53 * medium.reflectance * (1.0 - beyond) + 0.37 * shadowing.solidBehind * beyond;
  vec3 back = (0.5 * onward + shadowing.direct * shadowing.solidVisibility) * returned;
  vec3 sent = onward * (medium.forward * (0.2 - 0.12 * sameSide) + 0.055 * medium.backward) + back * medium.forward;

  // The paler the hair, the more fibres there are to spread it.
  vec3 spread = 0.13 + 0.61 * medium.reflectance;
  return sent * (0.7 * lobe + spread) / PI;
}

// The share of an even sky that comes from the light's direction and from the opposite one.
vec3 skyAlong(vec3 decay, Shadowing shadowing, vec2 weights) {
  return weights.x * shadowing.solidVisibility * exp(-decay * shadowing.before) +
         weights.y * (1.0 - shadowing.solidBehind) * exp(-decay * shadowing.behind);
}
