// What each pixel sends to the eye of light that has met no strand. For hair that is single scattering.

#include "fibre.glsl"
#include "fibre_angles.glsl"
#include "kajiya_kay.glsl"
#include "pixels.glsl"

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

// `share` is that of the light which reaches the surface, times that of the pixels which the surface fills.
void addDirect(uint light, Surface surface, float share, Pixels pixels) {
  vec3 toEye = toEyeFrom(surface.position);
  vec3 toLight = frame.lightDirection[light].xyz;
  FibreAngles angles = anglesOf(surface.direction, toEye, toLight);
  vec4 fibre = materialOf(surface).fibre;
  Lobes mean = meanLobes(int(fibre.w), angles.eye.y, angles.cosAzimuth);
  Highlights highlights =
      highlightsOf(angles.eye, angles.light, exp(-surface.absorption * mean.path), coneOf(fibre.x, fibre.z));
  float azimuth =
      atan(dot(cross(toEye, toLight), surface.direction) / (angles.eye.y * angles.light.y), angles.cosAzimuth);

  for (int i = 0; i < pixelCount(); ++i) {
    ivec2 pixel = pixelOf(pixels, i);
    Lobes lobes = CYLINDERS ? meanLobes(int(materialOf(surface).fibre.w), angles.eye.y, angles.cosAzimuth)
                            : mean;  // saves registers
    float resolved = resolvedShare(surface);
    if (resolved > 0.0) {
      Lobes exact = lobesAt(-acrossIn(detailAt(pixel)), angles.eye.y, azimuth, materialOf(surface).fibre.y);
      lobes = Lobes(mix(lobes.weight, exact.weight, resolved), mix(lobes.path, exact.path, resolved));
    }
    vec3 absorption = absorptionOf(pixels, i, surface);
    vec3 direction = PIXELS == 1 ? surface.direction : directionAt(pixel, visibilityOf(i), surface.isHair);
    vec2 eye = inclinationOf(direction, toEyeFrom(surface.position + float(hiddenZero())));
    vec2 incoming = inclinationOf(direction, toLight);
    PackedMaterial material = materialOf(surface);
    vec3 scattered = !surface.isHair ? albedoAt(pixel, material) * max(facesAway(eye.x) ? -incoming.x : incoming.x, 0.0)
                     : KAJIYA_KAY    ? vec3(kajiyaKaySpecular(eye, incoming))
                                  : PI * scatteredBy(highlights, coneOf(material.fibre.x, material.fibre.z), lobes, eye,
                                                     incoming, absorption);
    addToChosen(pixels, i, frame.lightColour[light].rgb * (share * scattered));
  }
}
