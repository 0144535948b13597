// Shades the listed tiles into linear, premultiplied light. With stochastic coverage a thread shades a quad, and
// otherwise one pixel.

#include "tile_list.glsl"

const int PIXELS = STOCHASTIC ? 4 : 1;

#include "curvature.glsl"
#include "lighting.glsl"

layout(rgba16f, binding = SHADED_IMAGE) writeonly uniform image2D shaded;

// The lowest of four bits that is set, counting from another one in each frame and in each quad.
int pickAmong(uint bits, ivec2 corner) {
  int start = int(4.0 * frame.sequenceOffset) + (corner.x >> 1) + corner.y;
  uint turned = bits * 17u >> (start & 3);
  return start + ((turned & 1u) != 0u ? 0 : (turned & 2u) != 0u ? 1 : (turned & 4u) != 0u ? 2 : 3) & 3;
}

// Those of these pixels whose depth is about the nearest to their mean, and so can best stand for the rest.
uint typicalAmong(Pixels pixels, uint candidates) {
  const uvec4 bits = uvec4(1u, 2u, 4u, 8u);
  bvec4 counted = notEqual(candidates & bits, uvec4(0u));
  vec4 steps = vec4(ivec4(pixels.visibility >> DEPTH_SHIFT));
  float mean = dot(steps, vec4(counted)) / dot(vec4(counted), vec4(1.0));
  vec4 apart = mix(vec4(1e6), abs(steps - mean), counted);
  uvec4 typical = bits * uvec4(lessThanEqual(apart, vec4(1.5 * min(min(apart.x, apart.y), min(apart.z, apart.w)))));
  return typical.x | typical.y | typical.z | typical.w;
}

// Moves a surface from one pixel to the middle of those among `candidates` that no silhouette parts from it, and
// returns them. Shadows vary fast with depth in hair, so this halves their noise.
uint centreAmong(Pixels pixels, uint candidates, inout Surface surface) {
  const float farthestInVoxels = 4.0;
  float reach = farthestInVoxels / shadowViewAt(surface, 0u).volumeScale.x;
  vec4 sum = vec4(0.0);
  uint near = 0u;
  for (int i = 0; i < PIXELS; ++i) {
    float depth = depthOf(pixels.visibility[i]);
    if ((candidates >> i & 1u) == 0u || abs(depth - surface.position.z) > reach) continue;
    sum += vec4(vec2(pixelOf(pixels, i)) + 0.5, depth, 1.0);
    near |= 1u << i;
  }
  if (near != 0u) surface.position = unproject(sum.xy / sum.w, sum.z / sum.w);
  return near;
}

void main() {
  Pixels pixels;
  if (!(STOCHASTIC ? findQuad(pixels.corner) : findPixel(pixels.corner))) return;
  if (STOCHASTIC) pixels.corner -= ivec2(frame.quadShift & 1u, frame.quadShift >> 1);

  // What lies behind hair this nearly opaque is not worth shading.
  float opacity = STOCHASTIC ? 1.0 : opacityOf(opticalDepthAt(addressOf(pixels.corner)));
  if (opacity > 0.995) opacity = 1.0;

  uint hair = 0u;
  uint solid = 0u;
  for (int i = 0; i < PIXELS; ++i) {
    int address = addressOf(pixelOf(pixels, i));
    uint visibility = inWindow(pixelOf(pixels, i)) ? visibilityAt(address) : NO_STRAND;
    pixels.visibility[i] = visibility;
    pixels.light[i] = vec3(0.0);
    bool showsSolid =
        STOCHASTIC ? isShaded(visibility) && !isStrand(visibility) : signedOccluderAt(address) > 0.0 && opacity < 1.0;
    hair |= uint(isStrand(visibility)) << i;
    solid |= uint(showsSolid) << i;
  }
  float solidShare = STOCHASTIC ? 1.0 : 1.0 - opacity;
  uint covered = hair | solid;
  float alpha = solid != 0u ? 1.0 : opacity;

  // First the hair, then each solid. With one loop for all, a work group in which some threads have only hair and the
  // rest only a solid runs the lighting once.
  if (covered != 0u) {
    do {
      bool isHair = hair != 0u;
      uint candidates = isHair ? hair : solid;
      int own = STOCHASTIC ? pickAmong(typicalAmong(pixels, candidates), pixels.corner) : 0;
      Surface surface = surfaceAt(pixelOf(pixels, own), pixels.visibility[own], isHair);
      uint near = STOCHASTIC ? centreAmong(pixels, candidates, surface) : 0u;
      pixels.chosen = isHair ? hair : near | 1u << own;
      if (!CURVATURE || !isHair) addLights(surface, isHair ? opacity : solidShare, pixels);
      for (int i = 0; i < (CURVATURE ? PIXELS : 0); ++i) {
        if (isHair && isChosen(pixels, i)) pixels.light[i] = opacity * colourOfTurning(tintOf(pixels.visibility[i]));
      }
      if (!isHair) solid ^= pixels.chosen;
      hair = 0u;
    } while (solid != 0u);
  }

  const float largestHalf = 65504.0;
  for (int i = 0; i < PIXELS; ++i) {
    vec4 light = vec4(min(pixels.light[i], largestHalf), (covered >> i & 1u) != 0u ? alpha : 0.0);
    if (inWindow(pixelOf(pixels, i))) imageStore(shaded, pixelOf(pixels, i), light);
  }
}
