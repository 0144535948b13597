// What each pixel sends to the eye of light that has met no strand. For hair that is single scattering.

#include "fibre.glsl"
#include "fibre_angles.glsl"
#include "kajiya_kay.glsl"
#include "pixels.glsl"

layout(binding = LOBE_TEXTURE) uniform samplerBuffer lobeTable;

// See lobeTable() in src/render/fibre.hpp.
Lobes meanLobes(int table, float cosEye, float cosAzimuth) {
  vec2 place = min(vec2(tableColumn(cosAzimuth), cosEye), 0.9999) * vec2(AZIMUTHS - 1, INCLINATIONS - 1);
  int at = table + floorToInt(place.y) * AZIMUTHS + floorToInt(place.x);
  vec2 t = fract(place);
  vec4 lobes = mix(mix(texelFetch(lobeTable, at), texelFetch(lobeTable, at + 1), t.x),
                   mix(texelFetch(lobeTable, at + AZIMUTHS), texelFetch(lobeTable, at + AZIMUTHS + 1), t.x), t.y);
  return Lobes(lobes.xyz, lobes.w);
}

// What a thread's pixels share of their response to one light.
struct Response {
  FibreAngles angles;
  float azimuth;
  Lobes mean;
  Highlights highlights;
};

Response responseTo(vec3 toLight, Surface surface) {
  vec3 toEye = toEyeFrom(surface.position);
  FibreAngles angles = anglesOf(surface.direction, toEye, toLight);
  float sinAzimuth = dot(cross(toEye, toLight), surface.direction) / (angles.eye.y * angles.light.y);
  vec4 fibre = materialOf(surface).fibre;
  Lobes mean = meanLobes(floorToInt(fibre.w), angles.eye.y, angles.cosAzimuth);
  vec3 pass = exp(-surface.absorption * mean.path);
  return Response(angles, atan(sinAzimuth, angles.cosAzimuth), mean,
                  highlightsOf(angles.eye, angles.light, pass, coneOf(fibre.x, fibre.z)));
}

// A strand that is wide enough has other lobes at each place across it. The mean ones are read again, to save
// registers.
Lobes lobesIn(ivec2 pixel, Surface surface, Response response) {
  if (!CYLINDERS) return response.mean;
  vec4 fibre = materialOf(surface).fibre;
  Lobes lobes = meanLobes(floorToInt(fibre.w), response.angles.eye.y, response.angles.cosAzimuth);
  float resolved = resolvedShare(surface);
  if (resolved > 0.0) {
    Lobes exact = lobesAt(-acrossIn(detailAt(pixel)), response.angles.eye.y, response.azimuth, fibre.y);
    lobes = Lobes(mix(lobes.weight, exact.weight, resolved), mix(lobes.path, exact.path, resolved));
  }
  return lobes;
}

// For a light of 1.
vec3 directIn(Pixels pixels, int index, Surface surface, Response response, vec3 toLight) {
  ivec2 pixel = pixelOf(pixels, index);
  Lobes lobes = lobesIn(pixel, surface, response);
  Pigment pigment = pigmentIn(pixels, index, surface);
  vec3 direction = PIXELS == 1 ? surface.direction : directionAt(pixel, visibilityOf(index), surface.isHair);
  vec2 eye = inclinationOf(direction, toEyeFrom(surface.position + float(hiddenZero())));
  vec2 light = inclinationOf(direction, toLight);
  PackedMaterial material = materialOf(surface);
  return !surface.isHair ? albedoAt(pixel, material) * max(facesAway(eye.x) ? -light.x : light.x, 0.0)
         : KAJIYA_KAY    ? kajiyaKaySpecular(eye, light) +
                            0.3 * pigment.sheen * colourFor(pigment.absorption, material.colour.z) * light.y
                      : PI * scatteredBy(response.highlights, coneOf(material.fibre.x, material.fibre.z), lobes, eye,
                                         light, pigment.absorption);
}

// `share` is that of the light which reaches the surface, times that of the pixels which the surface fills.
void addDirect(Incoming incoming, Surface surface, float share, Pixels pixels) {
  Response response = responseTo(incoming.toLight, surface);
  REPEAT(i, PIXELS, pixelCount(),
         addToChosen(pixels, i, incoming.colour * (share * directIn(pixels, i, surface, response, incoming.toLight))));
}
