// The light that leaves a strand or a solid towards the eye.

#include "../shadow/arrival.glsl"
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

// Where the eye and a light stand about a strand.
struct Bearing {
  vec2 eye;
  vec2 light;
  float cosAzimuth;
};

vec2 inclinationOf(vec3 tangent, vec3 direction) {
  float sine = clamp(dot(tangent, direction), -0.9999, 0.9999);
  return vec2(sine, sqrt(1.0 - sine * sine));
}

Bearing bearingOf(vec3 tangent, vec3 toEye, vec3 toLight) {
  vec2 eye = inclinationOf(tangent, toEye);
  vec2 light = inclinationOf(tangent, toLight);
  return Bearing(eye, light, clamp((dot(toEye, toLight) - eye.x * light.x) / (eye.y * light.y), -1.0, 1.0));
}

// From 0 to 1 as a strand grows wide enough to be shaded as a cylinder.
float resolvedShare(Surface surface) {
  return WIDE ? clamp(surface.material.colour.x * frame.focalLength / surface.depth - 1.5, 0.0, 1.0) : 0.0;
}

// What this strand alone scatters, of light that has met no other.
vec3 firstScattering(Surface surface, Bearing bearing, vec3 toEye, vec3 toLight) {
  vec4 fibre = surface.material.fibre;
  Lobes lobes = meanLobes(int(fibre.w), bearing.eye.y, bearing.cosAzimuth);
  float resolved = resolvedShare(surface);
  if (resolved > 0.0) {
    float sinAzimuth = dot(cross(toEye, toLight), surface.direction) / (bearing.eye.y * bearing.light.y);
    Lobes exact = lobesAt(-surface.across, bearing.eye.y, atan(sinAzimuth, bearing.cosAzimuth), fibre.y);
    lobes = Lobes(mix(lobes.weight, exact.weight, resolved), mix(lobes.path, exact.path, resolved));
  }
  return PI * singleScattering(lobes, bearing.eye, bearing.light, surface.absorption, fibre.x, fibre.z);
}

vec3 laterScattering(Surface surface, Medium medium, Arrival arrival, float lobe, float cosAzimuth) {
  float rounding = mix(1.0, 4.0 / PI * sqrt(1.0 - surface.across * surface.across), resolvedShare(surface));
  return PI * rounding * multipleScattering(medium, arrival, lobe, cosAzimuth);
}

vec3 kajiyaKayLight(Surface surface, Medium medium, Arrival arrival, vec3 toEye, vec3 toLight) {
  vec3 shadow = arrival.direct * arrival.pastHead + scatteredIn(medium, arrival);
  return shadow * kajiyaKay(medium.reflectance, surface.direction, toEye, toLight);
}

vec3 solidLight(Surface surface, Medium medium, Arrival arrival, float facing) {
  float direct = arrival.direct * arrival.pastHead * max(facing, 0.0);
  vec3 fromHair =
      scatteredIn(medium, arrival) * max(1.3 * facing + 0.06, 0.0) * (1.0 - arrival.direct * arrival.pastHead);

  // What solids send to each other is not traced. A little of it is added to shadows, where its absence would show.
  float shadowed = max(1.0 - 3.0 * direct, 0.0) * arrival.aroundHead / (1.0 + arrival.before);
  vec3 fromSolids = 0.06 * shadowed * surface.material.colour.rgb;
  return surface.material.colour.rgb * (direct + fromHair + fromSolids);
}

// The sky is sampled along each light's direction, both ways. Its fourth part is the weight of those samples.
void addLight(uint light, Surface surface, vec3 toEye, float share, inout vec3 sum, inout vec4 sky) {
  vec3 toLight = frame.lightDirection[light].xyz;
  ShadowView view =
      ONE_SHADOW_GROUP ? frame.firstShadowViews[light] : shadowViewOf(int(surface.material.colour.w), light);
  Arrival arrival = arrivalAt(view, ONE_SHADOW_GROUP ? 0 : int(surface.material.colour.w), light,
                              toEye * (surface.depth / toEye.z), surface.isHair ? toEye : surface.direction);
  vec3 colour = frame.lightColour[light].rgb;
  Bearing bearing = bearingOf(surface.direction, toEye, toLight);
  if (surface.isHair && !KAJIYA_KAY) {
    sum += colour * (share * arrival.direct * arrival.pastHead) * firstScattering(surface, bearing, toEye, toLight);
  }
  float lobe = widenedLobe(bearing.eye, bearing.light, surface.material.fibre.x);

  // Only now, and again for each light, which is cheaper than its registers.
  Medium medium = mediumOf(surface.absorption);
  float facing = dot(surface.direction, toLight);
  vec3 rest = !surface.isHair ? solidLight(surface, medium, arrival, facing)
              : KAJIYA_KAY    ? kajiyaKayLight(surface, medium, arrival, toEye, toLight)
                              : laterScattering(surface, medium, arrival, lobe, bearing.cosAzimuth);
  sum += rest * share * colour;
  vec2 weights = surface.isHair ? vec2(1.0) : max(vec2(facing, -facing), 0.0) * abs(facing) + 1e-4;
  if (!surface.isHair) arrival.backed = 0.0;  // a sheet with its back to the light would be behind itself
  sky += vec4(skyAlong(medium.decay, arrival, weights), weights.x + weights.y);
}

// For a surface that fills this share of the pixel.
void addLights(Surface surface, vec3 toEye, float share, inout vec3 sum) {
  vec4 sky = vec4(0.0);

#ifdef LLVMPIPE
  // Written out, or it would read each light's uniforms for each thread.
  addLight(0u, surface, toEye, share, sum, sky);
  if (LIGHTS > 1) addLight(1u, surface, toEye, share, sum, sky);
  if (LIGHTS > 2) addLight(2u, surface, toEye, share, sum, sky);
#else
  for (uint light = 0u; light < frame.lights; ++light) addLight(light, surface, toEye, share, sum, sky);
#endif

  Medium medium = mediumOf(surface.absorption);
  vec3 albedo =
      surface.isHair ? (medium.forward + medium.backward) * (1.0 + medium.reflectance) : surface.material.colour.rgb;
  vec3 open = sky.rgb / sky.a;
  sum += share * frame.ambient.rgb * albedo * (surface.isHair ? open : mix(open, sqrt(open), 0.5));
}
