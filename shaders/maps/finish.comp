// Gives each pixel of the maps its coverage and its depth, as floats.

#include "../resolve/window.glsl"
#include "words.glsl"

void main() {
  ivec2 pixel;
  if (!findPixel(pixel)) return;
  int address = mapAddressOf(pixel);
  uint ofStrand = imageLoad(mapWords, address + MAP_DEPTH).x;
  float nearness = ofStrand == NO_STRAND ? signedOccluderAt(addressOf(pixel)) : uintBitsToFloat(~ofStrand);
  imageStore(mapWords, address + MAP_DEPTH, uvec4(floatBitsToUint(nearness > 0.0 ? depthOfNearness(nearness) : 0.0)));
  imageStore(mapWords, address + MAP_COVERAGE, uvec4(floatBitsToUint(opacityOf(opticalDepthAt(addressOf(pixel))))));
}
