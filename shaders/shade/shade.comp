// Shades the listed tiles into linear, premultiplied light. With stochastic coverage a thread shades a quad, and
// otherwise one pixel. Tiles with no hair get a variant that leaves out its code.

#include "../compute.glsl"
#include "quick_exp.glsl"

#include "curvature.glsl"
#include "lighting.glsl"
#include "tile_list.glsl"

layout(rgba16f, binding = SHADED_IMAGE) writeonly uniform image2D shaded;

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
    spilledPixels[spillSlot()].visibility[i] = visibility;
    setLight(i, vec3(0.0));
    bool showsSolid =
        STOCHASTIC ? isShaded(visibility) && !isStrand(visibility) : signedOccluderAt(address) > 0.0 && opacity < 1.0;
    hair |= uint(TILE_LIST == HAIR_TILES && isStrand(visibility)) << i;
    solid |= uint(showsSolid) << i;
  }
  float solidShare = STOCHASTIC ? 1.0 : 1.0 - opacity;
  uint covered = hair | solid;
  float alpha = solid != 0u ? 1.0 : opacity;

  // First the hair, then each solid. With one loop for all, a work group in which some threads have only hair and the
  // rest only a solid runs the lighting once.
  if (covered != 0u) {
    do {
      bool isHair = TILE_LIST == HAIR_TILES && hair != 0u;
      uint candidates = isHair ? hair : solid;
      int own = STOCHASTIC ? pickAmong(typicalAmong(candidates), pixels.corner) : 0;
      Surface surface = surfaceAt(pixelOf(pixels, own), visibilityOf(own), isHair);
      uint near = STOCHASTIC ? centreAmong(pixels, candidates, surface) : 0u;
      pixels.chosen = isHair ? hair : near | 1u << own;
      if (!CURVATURE || !isHair) addLights(surface, isHair ? opacity : solidShare, pixels);
      for (int i = 0; i < (CURVATURE ? PIXELS : 0); ++i) {
        if (isHair) addToChosen(pixels, i, opacity * colourOfTurning(tintOf(visibilityOf(i))));
      }
      if (!isHair) solid ^= pixels.chosen;
      hair = 0u;
    } while (solid != 0u);
  }

  pixels.corner += hiddenZero();
  const float largestHalf = 65504.0;
  for (int i = 0; i < PIXELS; ++i) {
    vec4 light = vec4(min(lightOf(i), largestHalf), (covered >> i & 1u) != 0u ? alpha : 0.0);
    if (inWindow(pixelOf(pixels, i))) imageStore(shaded, pixelOf(pixels, i), light);
  }
}
