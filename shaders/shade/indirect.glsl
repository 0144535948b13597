// What varies slowly, and is worked out once for all of a thread's pixels: shadows, multiple scattering and the sky.

#include "../shadow/lookup.glsl"
#include "fibre.glsl"
#include "pixels.glsl"

struct SharedLight {
  Gathered gathered;
  uvec3 direct;   // a byte for each light that shines: the square root of the share that reaches the surface
  float density;  // see Shadowing; for the first light
};

float directShareOf(uvec3 direct, int light) {
  float root = float(int((light < 4 ? direct.x : light < 8 ? direct.y : direct.z) >> 8 * (light & 3) & 255u)) / 255.0;
  return root * root;
}

Receiver receiverOf(Surface surface) {
  PackedMaterial material = materialOf(surface);
  return Receiver(surface.isHair, surface.direction, toEyeFrom(surface.position), surface.absorption, material.medium.x,
                  material.medium.y, material.medium.w, material.fibre.x, material.sheen.w, frame.skyBlur);
}

Shadowing shadowingOf(Surface surface, int light) {
  return shadowingAt(shadowViewOf(surface, light), shadowGroupOf(surface), light, surface.position,
                     surface.isHair ? toEyeFrom(surface.position) : surface.direction, !surface.isHair);
}

void gatherLight(int light, Surface surface, inout SharedLight sum) {
  Shadowing shadowing = shadowingOf(surface, light);
  bool shines = light < (LIGHTS > 0 ? DIRECT_LIGHTS : int(frame.directLights));
  uint root = uint(int(255.0 * sqrt(shadowing.direct * shadowing.solidVisibility) + 0.5));
  if (shines) sum.direct |= uvec3(equal(ivec3(light >> 2), ivec3(0, 1, 2))) * (root << 8 * (light & 3));
  if (light == 0) sum.density = shadowing.density;
  Incoming incoming = incomingAt(light, surface.position);
  sum.gathered = withLight(sum.gathered, receiverOf(surface), frameLights[light], shines, incoming.toLight, incoming.colour, shadowing);
}

// A cylinder sends less of its diffuse light from its edges.
float roundingOf(Surface surface, float across) {
  return mix(1.0, 4.0 / PI * sqrt(1.0 - across * across), KAJIYA_KAY ? 0.0 : 0.7 * resolvedShare(surface));
}

vec3 diffuseColourOf(Pixels pixels, int index, Surface surface, float cosEye) {
  ivec2 pixel = pixelOf(pixels, index);
  if (!surface.isHair) return albedoAt(pixel, materialOf(surface));
  Pigment pigment = pigmentIn(pixels, index, surface);
  return albedoOf(pigment.absorption, cosEye) * pigment.sheen * roundingOf(surface, acrossIn(detailAt(pixel)));
}

// Adds the gathered light to this share of each chosen pixel, in that pixel's own colour. In refinement it may be
// negative, so that the mean is right.
void addIndirect(Gathered gathered, Surface surface, float share, Pixels pixels) {
  Receiver receiver = receiverOf(surface);
  vec3 light = share * scatteredLight(gathered, receiver);
  if (frame.skyBlur == 1.0) light = max(light, 0.0);
  float cosEye = cosineFrom(sinEyeOf(receiver));
  for (int i = 0; i < pixelCount(); ++i) addToChosen(pixels, i, light * diffuseColourOf(pixels, i, surface, cosEye));
}
