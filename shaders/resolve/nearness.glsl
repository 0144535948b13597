// How near a pixel's contents are, once it has been rasterised. A nearness of 0 stands for nothing.

#include "../raster/visibility_buffer.glsl"

// Of the host's own surface, or of the far plane.
float hostNearnessAt(ivec2 pixel) { return max(-uintBitsToFloat(imageLoad(occluders, pixel).x), 0.0); }

// Of the strand that is shaded, or else of the solid. A strand's rounded depth is kept in front of its occluder.
float surfaceNearnessAt(ivec2 pixel) {
  float occluder = uintBitsToFloat(imageLoad(occluders, pixel).x);
  uint visibility = visibilityAt(addressOf(pixel));
  return isStrand(visibility) ? max(nearnessOfStep(depthStepOf(visibility)), abs(occluder)) : max(occluder, 0.0);
}

// The same as a step of quantised depth, which is quicker to read. Nothing is past FARTHEST.
uint surfaceStepAt(ivec2 pixel) {
  int address = addressOf(pixel);
  uint visibility = visibilityAt(address);
  if (isShaded(visibility)) return depthStepOf(visibility);
  return !STOCHASTIC && signedOccluderAt(address) > 0.0 ? quantisedDepth(occluderAt(address)) : FARTHEST + 1u;
}

// The four pixels of a quad, and then the twelve round them.
ivec2 placeAboutQuad(int index) {
  const uint xs = 0xCC99CC99u;
  const uint ys = 0xF0F0A5A5u;
  return ivec2(xs >> 2 * index & 3u, ys >> 2 * index & 3u) - 1;
}

// Antialiasing spreads a surface's light into pixels that hold none. This finds the pixel that speaks for a quad: the
// one with its nearest surface or, if it has none, with the nearest next to it.
ivec2 nearestAboutQuad(ivec2 corner) {
  uint least = ~0u;
  int index = 0;
  do {
    least = min(least, surfaceStepAt(keptInWindow(corner + placeAboutQuad(index))) << 4 | uint(index));
  } while (++index < 16 && (index != 4 || least >> 4 > FARTHEST));
  return keptInWindow(corner + placeAboutQuad(int(least & 15u)));
}

// The pixel whose surface this one shows: itself, if it holds one.
ivec2 sourceOf(ivec2 pixel) { return surfaceStepAt(pixel) <= FARTHEST ? pixel : nearestAboutQuad(pixel & -2); }
