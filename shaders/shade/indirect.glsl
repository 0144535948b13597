// What varies slowly, and is worked out once for all of a thread's pixels: shadows, multiple scattering and the sky.

#include "../shadow/lookup.glsl"
#include "fibre_angles.glsl"
#include "pixels.glsl"

// Each shadow lookup also samples the sky, towards the light and away from it.
struct SharedLight {
  vec3 diffuse;
  vec4 sky;       // those samples summed in rgb, and their weights in a
  vec3 direct;    // for each light, the share that reaches the surface
  float density;  // see Shadowing; for the first light
};

// The light that reaches a solid by way of hair or of other solids.
vec3 indirectOnSolid(Surface surface, Medium medium, Shadowing shadowing, float facing) {
  float direct = shadowing.direct * shadowing.solidVisibility * max(facing, 0.0);
  vec3 fromHair = scatteredIn(medium, shadowing) * max(1.3 * facing + 0.06, 0.0) *
                  (1.0 - shadowing.direct * shadowing.solidVisibility);

  // Light that bounces between solids is not traced. A little is added in shadows, where its absence would show.
  float shadowed = max(1.0 - 3.0 * direct, 0.0) * shadowing.softSolidVisibility / (1.0 + shadowing.before);
  return fromHair + 0.06 * shadowed * materialOf(surface).colour.rgb;
}

void gatherLight(uint light, Surface surface, inout SharedLight sum) {
  vec3 toLight = frame.lightDirection[light].xyz;
  Shadowing shadowing = shadowingAt(shadowViewOf(surface, light), shadowGroupOf(surface), light, surface.position,
                                    surface.isHair ? toEyeFrom(surface.position) : surface.direction);
  float direct = shadowing.direct * shadowing.solidVisibility;
  sum.direct = mix(sum.direct, vec3(direct), equal(uvec3(light), uvec3(0u, 1u, 2u)));
  if (light == 0u) sum.density = shadowing.density;
  FibreAngles angles = anglesOf(surface.direction, toEyeFrom(surface.position), toLight);
  float lobe = widenedLobe(angles.eye, angles.light, materialOf(surface).fibre.x);

  // This is the same for every light, but working it out again is cheaper than keeping it in registers.
  Medium medium = mediumOf(surface.absorption);
  float facing = dot(surface.direction, toLight);
  sum.diffuse += frame.lightColour[light].rgb *
                 (!surface.isHair ? indirectOnSolid(surface, medium, shadowing, facing)
                  : KAJIYA_KAY    ? (direct + scatteredIn(medium, shadowing)) * medium.reflectance * angles.light.y
                                  : PI * multipleScattering(medium, shadowing, lobe, angles.cosAzimuth));
  vec2 weights = surface.isHair ? vec2(1.0) : max(vec2(facing, -facing), 0.0) * abs(facing) + 1e-4;
  if (!surface.isHair)
    shadowing.solidBehind = 0.0;  // or a sheet that faces away from the light would block its own sky
  sum.sky += vec4(skyAlong(medium.decay, shadowing, weights), weights.x + weights.y);
}

// A cylinder sends less of its diffuse light from its edges.
float roundingOf(Surface surface, float across) {
  return mix(1.0, 4.0 / PI * sqrt(1.0 - across * across), KAJIYA_KAY ? 0.0 : resolvedShare(surface));
}

// The share of diffuse light that hair sends back.
vec3 hairAlbedo(vec3 absorption) {
  Medium medium = mediumOf(absorption);
  return (medium.forward + medium.backward) * (1.0 + medium.reflectance);
}

// Adds the gathered light to this share of each chosen pixel, in that pixel's own colour.
void addIndirect(SharedLight sum, Surface surface, float share, Pixels pixels) {
  // Both are for an albedo of 1.
  vec3 open = sum.sky.rgb / sum.sky.a;
  vec3 sky = frame.ambient.rgb * (surface.isHair ? open : mix(open, sqrt(open), 0.5));
  vec3 diffuse = surface.isHair ? sum.diffuse / hairAlbedo(surface.absorption) : sum.diffuse;
  for (int i = 0; i < pixelCount(); ++i) {
    ivec2 pixel = pixelOf(pixels, i);
    vec3 light = surface.isHair ? hairAlbedo(absorptionOf(pixels, i, surface)) *
                                      (sky + diffuse * roundingOf(surface, acrossIn(detailAt(pixel))))
                                : albedoAt(pixel, materialOf(surface)) * (sky + diffuse);
    addToChosen(pixels, i, share * light);
  }
}
