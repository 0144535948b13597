// The light that leaves a strand or a solid towards the eye. A thread shades PIXELS pixels, and looks up what varies
// slowly at only one of them: shadows, multiple scattering, the sky and the lobes' weights. Each strand still has its
// own highlights and its own colour, and each pixel of a solid its own normal.

#include "../shadow/lookup.glsl"
#include "kajiya_kay.glsl"
#include "surface.glsl"

struct Pixels {
  ivec2 corner;
  uvec4 visibility;
  uint chosen;  // a bit for each of the pixels that share this lighting
  vec3 light[PIXELS];
};

ivec2 pixelOf(Pixels pixels, int index) { return pixels.corner + ivec2(index & 1, index >> 1); }
bool isChosen(Pixels pixels, int index) { return (pixels.chosen >> index & 1u) != 0u; }

layout(binding = LOBE_TEXTURE) uniform samplerBuffer lobeTable;

// See lobeTable() in src/render/fibre.hpp.
Lobes meanLobes(int table, float cosEye, float cosAzimuth) {
  vec2 place = min(vec2(tableColumn(cosAzimuth), cosEye), 0.9999) * vec2(AZIMUTHS - 1, INCLINATIONS - 1);
  int at = table + int(place.y) * AZIMUTHS + int(place.x);
  vec2 t = fract(place);
  vec4 lobes = mix(mix(texelFetch(lobeTable, at), texelFetch(lobeTable, at + 1), t.x),
                   mix(texelFetch(lobeTable, at + AZIMUTHS), texelFetch(lobeTable, at + AZIMUTHS + 1), t.x), t.y);
  return Lobes(lobes.xyz, lobes.w);
}

// The eye and a light in a strand's frame: the sine and cosine of each one's inclination, and the azimuth between them.
struct FibreAngles {
  vec2 eye;
  vec2 light;
  float cosAzimuth;
};

vec2 inclinationOf(vec3 tangent, vec3 direction) {
  float sine = clamp(dot(tangent, direction), -0.9999, 0.9999);
  return vec2(sine, sqrt(1.0 - sine * sine));
}

FibreAngles anglesOf(vec3 tangent, vec3 toEye, vec3 toLight) {
  vec2 eye = inclinationOf(tangent, toEye);
  vec2 light = inclinationOf(tangent, toLight);
  return FibreAngles(eye, light, clamp((dot(toEye, toLight) - eye.x * light.x) / (eye.y * light.y), -1.0, 1.0));
}

// From 0 to 1 as a strand grows wide enough to be shaded as a cylinder.
float resolvedShare(Surface surface) {
  return CYLINDERS ? clamp(surface.material.colour.x * pixelsAUnitAt(surface.position.z) - THINNEST_CYLINDER, 0.0, 1.0)
                   : 0.0;
}

// What each pixel sends to the eye of light that has met no strand. For hair that is single scattering.
void addDirect(Surface surface, FibreAngles angles, vec3 toEye, vec3 toLight, vec3 direct, inout Pixels pixels) {
  vec4 fibre = surface.material.fibre;
  Lobes mean = meanLobes(int(fibre.w), angles.eye.y, angles.cosAzimuth);
  Highlights highlights =
      highlightsOf(angles.eye, angles.light, exp(-surface.absorption * mean.path), fibre.x, fibre.z);
  float resolved = resolvedShare(surface);
  float azimuth =
      atan(dot(cross(toEye, toLight), surface.direction) / (angles.eye.y * angles.light.y), angles.cosAzimuth);
  for (int i = 0; i < PIXELS; ++i) {
    ivec2 pixel = pixelOf(pixels, i);
    vec3 direction = PIXELS == 1 ? surface.direction : directionAt(pixel, pixels.visibility[i], surface.isHair);
    vec3 absorption = PIXELS == 1 ? surface.absorption : absorptionAt(pixel, pixels.visibility[i], surface.material);
    vec2 eye = inclinationOf(direction, toEye);
    vec2 light = inclinationOf(direction, toLight);
    Lobes lobes = mean;
    if (resolved > 0.0) {
      Lobes exact = lobesAt(-acrossIn(detailAt(pixel)), angles.eye.y, azimuth, fibre.y);
      lobes = Lobes(mix(mean.weight, exact.weight, resolved), mix(mean.path, exact.path, resolved));
    }
    vec3 scattered = !surface.isHair
                         ? albedoAt(pixel, surface.material) * max(facesAway(eye.x) ? -light.x : light.x, 0.0)
                     : KAJIYA_KAY ? vec3(kajiyaKaySpecular(eye, light))
                                  : PI * scatteredBy(highlights, lobes, eye, light, absorption);
    if (isChosen(pixels, i)) pixels.light[i] += direct * scattered;
  }
}

// The light that reaches a solid by way of hair or of other solids.
vec3 indirectOnSolid(Surface surface, Medium medium, Shadowing shadowing, float facing) {
  float direct = shadowing.direct * shadowing.solidVisibility * max(facing, 0.0);
  vec3 fromHair = scatteredIn(medium, shadowing) * max(1.3 * facing + 0.06, 0.0) *
                  (1.0 - shadowing.direct * shadowing.solidVisibility);

  // Light that bounces between solids is not traced. A little is added in shadows, where its absence would show.
  float shadowed = max(1.0 - 3.0 * direct, 0.0) * shadowing.softSolidVisibility / (1.0 + shadowing.before);
  return fromHair + 0.06 * shadowed * surface.material.colour.rgb;
}

// A cylinder sends less of its diffuse light from its edges.
float roundingOf(Surface surface, float across) {
  return mix(1.0, 4.0 / PI * sqrt(1.0 - across * across), KAJIYA_KAY ? 0.0 : resolvedShare(surface));
}

// The light that all of a thread's pixels share. Each shadow lookup also samples the sky, towards the light and away
// from it: `sky` sums those samples in rgb and their weights in a.
struct SharedLight {
  vec3 diffuse;
  vec4 sky;
  float density;  // see Shadowing; for the first light
};

ShadowView shadowViewAt(Surface surface, uint light) {
  return ONE_SHADOW_GROUP ? frame.firstShadowViews[light] : shadowViewOf(int(surface.material.colour.w), light);
}

void addLight(uint light, Surface surface, float share, inout Pixels pixels, inout SharedLight sum) {
  vec3 toEye = toEyeFrom(surface.position);
  vec3 toLight = frame.lightDirection[light].xyz;
  Shadowing shadowing = shadowingAt(shadowViewAt(surface, light), ONE_SHADOW_GROUP ? 0 : int(surface.material.colour.w),
                                    light, surface.position, surface.isHair ? toEye : surface.direction);
  if (light == 0u) sum.density = shadowing.density;
  vec3 colour = frame.lightColour[light].rgb;
  float direct = shadowing.direct * shadowing.solidVisibility;
  FibreAngles angles = anglesOf(surface.direction, toEye, toLight);
  float lobe = widenedLobe(angles.eye, angles.light, surface.material.fibre.x);

  // This is the same for every light, but working it out again is cheaper than keeping it in registers.
  Medium medium = mediumOf(surface.absorption);
  float facing = dot(surface.direction, toLight);
  sum.diffuse +=
      colour * (!surface.isHair ? indirectOnSolid(surface, medium, shadowing, facing)
                : KAJIYA_KAY    ? (direct + scatteredIn(medium, shadowing)) * medium.reflectance * angles.light.y
                                : PI * multipleScattering(medium, shadowing, lobe, angles.cosAzimuth));
  vec2 weights = surface.isHair ? vec2(1.0) : max(vec2(facing, -facing), 0.0) * abs(facing) + 1e-4;
  if (!surface.isHair)
    shadowing.solidBehind = 0.0;  // or a sheet that faces away from the light would block its own sky
  sum.sky += vec4(skyAlong(medium.decay, shadowing, weights), weights.x + weights.y);

  addDirect(surface, angles, toEye, toLight, colour * (share * direct), pixels);
}

// The share of diffuse light that hair sends back.
vec3 hairAlbedo(vec3 absorption) {
  Medium medium = mediumOf(absorption);
  return (medium.forward + medium.backward) * (1.0 + medium.reflectance);
}

// Strands that share one shadow lookup still differ: the deeper in the hair, the darker. Only those that are wide
// enough to be told apart get that back, since among thinner ones it is noise.
void shadeByDepth(Surface surface, float density, inout Pixels pixels) {
  float strength = min(surface.material.colour.x * pixelsAUnitAt(surface.position.z), 1.0);
  vec4 factors = vec4(0.0);
  float count = 0.0;
  for (int i = 0; i < PIXELS; ++i) {
    if (!isChosen(pixels, i)) continue;
    factors[i] =
        exp(-clamp(0.7 * strength * density * (depthOf(pixels.visibility[i]) - surface.position.z), -1.0, 1.0));
    ++count;
  }
  factors *= count / dot(factors, vec4(1.0));
  for (int i = 0; i < PIXELS; ++i) pixels.light[i] *= surface.isHair && isChosen(pixels, i) ? factors[i] : 1.0;
}

// Lights the chosen pixels, of which the surface is one, and fills this share of each.
void addLights(Surface surface, float share, inout Pixels pixels) {
  SharedLight sum = SharedLight(vec3(0.0), vec4(0.0), 0.0);

#ifdef LLVMPIPE
  // Unrolled, or llvmpipe would read each light's uniforms for each thread.
  addLight(0u, surface, share, pixels, sum);
  if (LIGHTS > 1) addLight(1u, surface, share, pixels, sum);
  if (LIGHTS > 2) addLight(2u, surface, share, pixels, sum);
#else
  for (uint light = 0u; light < frame.lights; ++light) addLight(light, surface, share, pixels, sum);
#endif

  // Both are for an albedo of 1, so that each pixel can apply its own.
  vec3 open = sum.sky.rgb / sum.sky.a;
  vec3 sky = frame.ambient.rgb * (surface.isHair ? open : mix(open, sqrt(open), 0.5));
  vec3 diffuse = surface.isHair ? sum.diffuse / hairAlbedo(surface.absorption) : sum.diffuse;
  for (int i = 0; i < PIXELS; ++i) {
    ivec2 pixel = pixelOf(pixels, i);
    vec3 absorption = PIXELS == 1 ? surface.absorption : absorptionAt(pixel, pixels.visibility[i], surface.material);
    vec3 light = surface.isHair
                     ? hairAlbedo(absorption) * (sky + diffuse * roundingOf(surface, acrossIn(detailAt(pixel))))
                     : albedoAt(pixel, surface.material) * (sky + diffuse);
    if (isChosen(pixels, i)) pixels.light[i] += share * light;
  }
  if (PIXELS > 1) shadeByDepth(surface, sum.density, pixels);
}
