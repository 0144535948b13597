// What varies slowly, and is worked out once for all of a thread's pixels: shadows, multiple scattering and the sky.

#include "../shadow/smooth_edge.glsl"
#include "fibre.glsl"
#include "gather.glsl"

// `roots` holds twelve numbers from 0 to 1, a byte for the square root of each. The first is the hair's density, and
// each of the rest the share of one light that reaches the surface.
struct SharedLight {
  Sums sums;
  uvec3 roots;
};

const float DENSEST = 16.0;  // in optical depths a voxel

void keep(inout uvec3 roots, int index, float number) {
  uint root = uint(floorToInt(255.0 * sqrt(min(number, 1.0)) + 0.5));
  roots |= uvec3(equal(ivec3(index >> 2), ivec3(0, 1, 2))) * (root << 8 * (index & 3));
  if (LIGHTS > 0 && DIRECT_LIGHTS < 4) roots.yz = uvec2(0u);  // which frees their registers
}

float kept(uvec3 roots, int index) {
  float root = float(int((index < 4 ? roots.x : index < 8 ? roots.y : roots.z) >> 8 * (index & 3) & 255u)) / 255.0;
  return root * root;
}

Shadowing shadowingOf(Surface surface, int light) {
  return shadowingAt(shadowViewOf(surface, light), shadowGroupOf(surface), light, surface.position,
                     surface.isHair ? toEyeFrom(surface.position + float(hiddenZero())) : surface.direction,
                     !surface.isHair);
}

// True of the real-time frame and of a refinement's first, which are shown before any others are averaged with them.
bool standsAlone() { return frame.skyBlur == 1.0; }

// Refinement softens shadows by itself.
bool smoothsShadow(Surface surface) { return !surface.isHair && standsAlone(); }

// Until the first light is gathered, its byte holds the smooth visibility. Finding that now takes fewer registers.
SharedLight startLight(Surface surface) {
  SharedLight sum = SharedLight(noSums(), uvec3(0u));
  if (smoothsShadow(surface))
    keep(sum.roots, 1,
         smoothSolidVisibility(shadowViewOf(surface, 0), shadowGroupOf(surface), surface.position, surface.direction));
  return sum;
}

void gatherLight(int light, Surface surface, inout SharedLight sum) {
  Shadowing shadowing = shadowingOf(surface, light);
  bool shines = light < (LIGHTS > 0 ? DIRECT_LIGHTS : int(frame.directLights));
  if (light == 0) {
    if (smoothsShadow(surface)) shadowing.solidVisibility = kept(sum.roots, 1);
    sum.roots = uvec3(0u);
    keep(sum.roots, 0, shadowing.density / DENSEST);
  }
  if (shines) keep(sum.roots, light + 1, shadowing.direct * shadowing.solidVisibility);
  gather(sum.sums, surface, light, shines, shadowing);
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
  if (standsAlone()) light = max(light, 0.0);
  float cosEye = cosineFrom(sinEyeOf(receiver));
  for (int i = 0; i < pixelCount(); ++i) addToChosen(pixels, i, light * diffuseColourOf(pixels, i, surface, cosEye));
}
