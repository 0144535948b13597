// Writes one fragment of a piece to the visibility buffer, unless the pixel holds a nearer one.

#include "piece.glsl"
#include "vertex_colour.glsl"
#include "visibility_buffer.glsl"

// The start of each of a fragment's words, by which the nearest wins.
uint orderOf(Piece piece, float share) { return quantisedDepth(nearnessAt(piece, share)) << DEPTH_SHIFT; }

void writeDisplacement(ivec2 pixel, Piece piece, float share) {
  uint displacement = packDisplacement(mixHalves(piece.first.displacement, piece.last.displacement, share));
  imageAtomicMin(visibilityBuffer, displacementWord(pixel, STOCHASTIC), orderOf(piece, share) | displacement);
}

void writeFragment(ivec2 pixel, Piece piece, float share, uint order, float across, uint groom) {
  int address = addressOf(pixel);
#if DETAILED
  imageAtomicMin(details, pixel, order | groom << 8 | uint(floorToInt(clamp(127.5 + 127.5 * across, 0.0, 255.0))));
#endif
#if VERTEX_COLOURS
  uvec2 colour = order | packVertexColour(mixBytes(piece.first.colour, piece.last.colour, share).rgb);
  imageAtomicMin(vertexColours, 2 * address, colour.x);
  imageAtomicMin(vertexColours, 2 * address + 1, colour.y);
#endif
  vec4 bytes = mixBytes(piece.first.tangent, piece.last.tangent, share);
  uint tint = uint(floorToInt(clamp(bytes.w * 32.0, 1.0, 31.0)));
  imageAtomicMin(visibilityBuffer, address, order | packTangent(bytes.xyz - 0.5) << 5 | tint);
}
