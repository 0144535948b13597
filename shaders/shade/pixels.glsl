// The pixels that one thread shades: a quad with stochastic coverage, and otherwise one.

#include "surface.glsl"

const int PIXELS = STOCHASTIC ? 4 : 1;

struct Pixels {
  ivec2 corner;
  uint chosen;  // a bit for each of the pixels that share the lighting in hand
};

struct SpilledPixels {
  uvec4 visibility;
  float light[3 * PIXELS];
};

SPILLED SpilledPixels spilledPixels[SPILL_SLOTS];

int pixelCount() { return PIXELS + (PIXELS > 1 ? hiddenZero() : 0); }
ivec2 pixelOf(Pixels pixels, int index) { return pixels.corner + ivec2(index & 1, index >> 1); }
bool isChosen(Pixels pixels, int index) { return (pixels.chosen >> index & 1u) != 0u; }
uint visibilityOf(int index) { return spilledPixels[spillSlot()].visibility[index]; }

vec3 lightOf(int index) {
  uint slot = spillSlot();
  return vec3(spilledPixels[slot].light[3 * index], spilledPixels[slot].light[3 * index + 1],
              spilledPixels[slot].light[3 * index + 2]);
}

void setLight(int index, vec3 light) {
  uint slot = spillSlot();
  for (int channel = 0; channel < 3; ++channel) spilledPixels[slot].light[3 * index + channel] = light[channel];
}

void addToChosen(Pixels pixels, int index, vec3 light) {
  setLight(index, lightOf(index) + (isChosen(pixels, index) ? light : vec3(0.0)));
}

Pigment pigmentIn(Pixels pixels, int index, Surface surface) {
  const Pigment grey = Pigment(vec3(0.04), vec3(1.0));
  uint visibility = visibilityOf(index);
  Pigment own = pigmentAt(pixelOf(pixels, index), visibility, materialOf(surface));
  return Pigment(isGrey(visibility) ? grey.absorption : own.absorption, isGrey(visibility) ? grey.sheen : own.sheen);
}

// The lowest of four bits that is set, counting from another one in each frame and in each quad.
int pickAmong(uint bits, ivec2 corner) {
  int start = int(4.0 * frame.sequenceOffset) + (corner.x >> 1) + corner.y;
  uint turned = bits * 17u >> (start & 3);
  return start + ((turned & 1u) != 0u ? 0 : (turned & 2u) != 0u ? 1 : (turned & 4u) != 0u ? 2 : 3) & 3;
}

// Those of these pixels whose depth is about the nearest to their mean, and so can best stand for the rest.
uint typicalAmong(uint candidates) {
  const uvec4 bits = uvec4(1u, 2u, 4u, 8u);
  bvec4 counted = notEqual(candidates & bits, uvec4(0u));
  vec4 steps = vec4(ivec4(spilledPixels[spillSlot()].visibility >> DEPTH_SHIFT));
  float mean = dot(steps, vec4(counted)) / dot(vec4(counted), vec4(1.0));
  vec4 apart = mix(vec4(1e6), abs(steps - mean), counted);
  uvec4 typical = bits * uvec4(lessThanEqual(apart, vec4(1.5 * min(min(apart.x, apart.y), min(apart.z, apart.w)))));
  return typical.x | typical.y | typical.z | typical.w;
}

// Moves a surface from one pixel to the middle of those among `candidates` that no silhouette parts from it, and
// returns them. Shadows vary fast with depth in hair, so this halves their noise.
uint centreAmong(Pixels pixels, uint candidates, inout Surface surface) {
  const float farthestInVoxels = 4.0;
  float reach = farthestInVoxels / shadowViewOf(surface, 0).volumeScale.x;
  vec4 sum = vec4(0.0);
  uint near = 0u;
  for (int i = 0; i < pixelCount(); ++i) {
    float depth = depthOf(visibilityOf(i));
    if ((candidates >> i & 1u) == 0u || abs(depth - surface.position.z) > reach) continue;
    sum += vec4(vec2(pixelOf(pixels, i)) + 0.5, depth, 1.0);
    near |= 1u << i;
  }
  if (near != 0u) surface.position = unproject(sum.xy / sum.w, sum.z / sum.w);
  return near;
}
