// The light that leaves a strand or a solid towards the eye.

#include "../shadow/lookup.glsl"
#include "kajiya_kay.glsl"
#include "surface.glsl"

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
  return WIDE ? clamp(surface.material.colour.x * pixelsAUnitAt(surface.position.z) - 1.5, 0.0, 1.0) : 0.0;
}

// Single scattering: what this strand sends to the eye of light that has met no other.
vec3 singleScatteredLight(Surface surface, FibreAngles angles, vec3 toEye, vec3 toLight) {
  vec4 fibre = surface.material.fibre;
  Lobes lobes = meanLobes(int(fibre.w), angles.eye.y, angles.cosAzimuth);
  float resolved = resolvedShare(surface);
  if (resolved > 0.0) {
    float sinAzimuth = dot(cross(toEye, toLight), surface.direction) / (angles.eye.y * angles.light.y);
    Lobes exact = lobesAt(-surface.across, angles.eye.y, atan(sinAzimuth, angles.cosAzimuth), fibre.y);
    lobes = Lobes(mix(lobes.weight, exact.weight, resolved), mix(lobes.path, exact.path, resolved));
  }
  return PI * singleScattering(lobes, angles.eye, angles.light, surface.absorption, fibre.x, fibre.z);
}

vec3 multipleScatteredLight(Surface surface, Medium medium, Shadowing shadowing, float lobe, float cosAzimuth) {
  float rounding = mix(1.0, 4.0 / PI * sqrt(1.0 - surface.across * surface.across), resolvedShare(surface));
  return PI * rounding * multipleScattering(medium, shadowing, lobe, cosAzimuth);
}

vec3 kajiyaKayLight(Surface surface, Medium medium, Shadowing shadowing, vec3 toEye, vec3 toLight) {
  vec3 shadow = shadowing.direct * shadowing.solidVisibility + scatteredIn(medium, shadowing);
  return shadow * kajiyaKay(medium.reflectance, surface.direction, toEye, toLight);
}

vec3 solidLight(Surface surface, Medium medium, Shadowing shadowing, float facing) {
  float direct = shadowing.direct * shadowing.solidVisibility * max(facing, 0.0);
  vec3 fromHair = scatteredIn(medium, shadowing) * max(1.3 * facing + 0.06, 0.0) *
                  (1.0 - shadowing.direct * shadowing.solidVisibility);

  // Light that bounces between solids is not traced. A little is added in shadows, where its absence would show.
  float shadowed = max(1.0 - 3.0 * direct, 0.0) * shadowing.softSolidVisibility / (1.0 + shadowing.before);
  vec3 fromSolids = 0.06 * shadowed * surface.material.colour.rgb;
  return surface.material.colour.rgb * (direct + fromHair + fromSolids);
}

// Adds one light to `sum`. The same shadow lookup also samples the sky, towards the light and away from it: `sky` sums
// those samples in rgb and their weights in a.
void addLight(uint light, Surface surface, float share, inout vec3 sum, inout vec4 sky) {
  vec3 toEye = toEyeFrom(surface.position);
  vec3 toLight = frame.lightDirection[light].xyz;
  ShadowView view =
      ONE_SHADOW_GROUP ? frame.firstShadowViews[light] : shadowViewOf(int(surface.material.colour.w), light);
  Shadowing shadowing = shadowingAt(view, ONE_SHADOW_GROUP ? 0 : int(surface.material.colour.w), light,
                                    surface.position, surface.isHair ? toEye : surface.direction);
  vec3 colour = frame.lightColour[light].rgb;
  FibreAngles angles = anglesOf(surface.direction, toEye, toLight);
  if (surface.isHair && !KAJIYA_KAY) {
    sum += colour * (share * shadowing.direct * shadowing.solidVisibility) *
           singleScatteredLight(surface, angles, toEye, toLight);
  }
  float lobe = widenedLobe(angles.eye, angles.light, surface.material.fibre.x);

  // This is the same for every light, but working it out again is cheaper than keeping it in registers.
  Medium medium = mediumOf(surface.absorption);
  float facing = dot(surface.direction, toLight);
  vec3 rest = !surface.isHair ? solidLight(surface, medium, shadowing, facing)
              : KAJIYA_KAY    ? kajiyaKayLight(surface, medium, shadowing, toEye, toLight)
                              : multipleScatteredLight(surface, medium, shadowing, lobe, angles.cosAzimuth);
  sum += rest * share * colour;
  vec2 weights = surface.isHair ? vec2(1.0) : max(vec2(facing, -facing), 0.0) * abs(facing) + 1e-4;
  if (!surface.isHair)
    shadowing.solidBehind = 0.0;  // or a sheet that faces away from the light would block its own sky
  sky += vec4(skyAlong(medium.decay, shadowing, weights), weights.x + weights.y);
}

// For a surface that fills this share of the pixel.
void addLights(Surface surface, float share, inout vec3 sum) {
  vec4 sky = vec4(0.0);

#ifdef LLVMPIPE
  // Unrolled, or llvmpipe would read each light's uniforms for each thread.
  addLight(0u, surface, share, sum, sky);
  if (LIGHTS > 1) addLight(1u, surface, share, sum, sky);
  if (LIGHTS > 2) addLight(2u, surface, share, sum, sky);
#else
  for (uint light = 0u; light < frame.lights; ++light) addLight(light, surface, share, sum, sky);
#endif

  Medium medium = mediumOf(surface.absorption);
  vec3 albedo =
      surface.isHair ? (medium.forward + medium.backward) * (1.0 + medium.reflectance) : surface.material.colour.rgb;
  vec3 open = sky.rgb / sky.a;
  sum += share * frame.ambient.rgb * albedo * (surface.isHair ? open : mix(open, sqrt(open), 0.5));
}
