// Light that has met more than one fibre. Hair is taken as a slab with one stream of light going in and one coming back
// (Kubelka and Munk), as dual scattering (Zinke et al. 2008) parts it. The constants were fitted to path traces.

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

// What reaches a point from one light.
struct Arrival {
  float direct;  // the share that met no fibre
  float before;  // the optical depth of hair towards the light, and away from it
  float behind;
  float pastHead;    // 0 in a solid's shadow
  float aroundHead;  // the same for light that has been spread
  float backed;      // 1 if there is a solid behind the point
};

// The stream going in. A little of it comes from the side, by a shorter way than the light's.
vec3 scatteredIn(Medium medium, Arrival arrival) {
  vec3 straight = max(exp(-medium.decay * arrival.before) - exp(-arrival.before), 0.0) * arrival.pastHead;
  float surrounded = (1.0 - exp(-arrival.before - arrival.behind)) * arrival.aroundHead;
  return straight + 0.17 * surrounded * medium.reflectance / (1.0 + 0.05 * medium.decay * arrival.before);
}

// Light that several fibres have scattered keeps near their cone, though less so than after one.
float widenedLobe(vec2 eye, vec2 light, float variance) { return longitudinalLobe(eye, light, 2.0 * variance + 0.04); }

// `sameSide` is the cosine of the azimuth between eye and light.
vec3 multipleScattering(Medium medium, Arrival arrival, float lobe, float sameSide) {
  vec3 onward = scatteredIn(medium, arrival);
  vec3 through = exp(-medium.decay * arrival.behind);
  vec3 beyond = through * through;
  vec3 returned = 0.53 * medium.reflectance * (1.0 - beyond) + 0.37 * arrival.backed * beyond;
  vec3 back = (0.5 * onward + arrival.direct * arrival.pastHead) * returned;
  vec3 sent = onward * (medium.forward * (0.2 - 0.12 * sameSide) + 0.055 * medium.backward) + back * medium.forward;

  // The paler the hair, the more fibres there are to spread it.
  vec3 spread = 0.13 + 0.61 * medium.reflectance;
  return sent * (0.7 * lobe + spread) / PI;
}

// The share of an even sky that comes from the light's direction and from the opposite one.
vec3 skyAlong(vec3 decay, Arrival arrival, vec2 weights) {
  return weights.x * arrival.pastHead * exp(-decay * arrival.before) +
         weights.y * (1.0 - arrival.backed) * exp(-decay * arrival.behind);
}
