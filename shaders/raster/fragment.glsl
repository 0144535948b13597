// Writes the fragments of a piece of strand to the visibility buffer. Both pipelines end here.

#include "piece.glsl"
#include "vertex_colour.glsl"
#include "visibility_buffer.glsl"

// Here and below, `share` runs from 0 at the start of the piece to 1 at its end.
float nearnessAt(Piece piece, float share) { return piece.endNearness + (share - 1.0) * piece.nearnessChange; }
float widthAt(Piece piece, float share) { return piece.width.x + share * piece.width.y; }

// Stochastic coverage: a fragment passes with a probability equal to its coverage, and the nearest that passes is
// shaded. If none passes, the nearest of the rest is. Most fragments change nothing, and a read that shows as much is
// far cheaper than an atomic.
void writeVisibility(ivec2 pixel, Piece piece, float share, bool passed, float across, uint groom) {
  uint order = quantisedDepth(nearnessAt(piece, share)) << DEPTH_SHIFT | (passed ? 0u : FAILED_COVERAGE);
  if (order > visibilityAt(addressOf(pixel))) return;
#if DETAILED
  imageAtomicMin(details, pixel, order | groom << 8 | uint(int(clamp(127.5 + 127.5 * across, 0.0, 255.0))));
#endif
#if VERTEX_COLOURS
  uvec2 colour = order | packVertexColour(piece.colour + share * piece.colourChange);
  imageAtomicMin(vertexColours, 2 * addressOf(pixel), colour.x);
  imageAtomicMin(vertexColours, 2 * addressOf(pixel) + 1, colour.y);
#endif
  uint tangent = packTangent(piece.endTangent + (share - 1.0) * piece.tangentChange);
  imageAtomicMin(visibilityBuffer, addressOf(pixel),
                 order | tangent << 5 | uint(int(clamp(piece.tint * 32.0, 1.0, 31.0))));
}

// In each column a thin piece covers two pixels. One of them is chosen for the depth test and for the visibility word:
// in the real-time frame the one nearer the strand's middle, and in later frames either.
struct Column {
  ivec2 chosen;
  ivec2 other;
  float chosenShare;
  float share;
};

Column columnOf(Piece piece, int column) {
  float share = (float(column) + 0.5 - piece.start.x) * (1.0 / piece.run.x);
  float middle = piece.start.y + share * piece.run.y - 0.5;
  float row = floor(middle);
  bool upper = middle - row > frame.rowThreshold;
  return Column(oriented(ivec2(column, int(row) + int(upper)), piece.major),
                oriented(ivec2(column, int(row) + int(!upper)), piece.major),
                upper ? middle - row : 1.0 - (middle - row), share);
}

void writeThinColumn(Piece piece, Column column, uint groom, float threshold) {
  ivec2 addresses = ivec2(addressOf(column.chosen), addressOf(column.other));
  if (!inWindow(column.chosen) || nearnessAt(piece, column.share) <= occluderAt(addresses.x)) return;
  float width = widthAt(piece, column.share);
  writeVisibility(column.chosen, piece, column.share, width > threshold, 0.0, groom);

  // In dense hair the real-time frame gives the chosen pixel all of the coverage, and the resolve pass spreads it.
  if (DENSE) {
    if (opticalDepthAt(addresses.x) >= OPAQUE) return;
    imageAtomicAdd(visibilityBuffer, opticalDepthWord(addresses.x), opticalDepthOf(min(width, 1.0)));
    return;
  }

  // Most pixels are already opaque, and llvmpipe pays even for an atomic that it skips. So both share one, in a loop.
  bool chosen = opticalDepthAt(addresses.x) < OPAQUE;
  bool other = opticalDepthAt(addresses.y) < OPAQUE && inWindow(column.other);
  do {
    float coverage = min(width * (chosen ? column.chosenShare : 1.0 - column.chosenShare), 1.0);
    if (chosen || other)
      imageAtomicAdd(visibilityBuffer, opticalDepthWord(chosen ? addresses.x : addresses.y), opticalDepthOf(coverage));
    other = other && chosen;
    chosen = false;
  } while (other);
}

// Strands that level of detail has widened to about a pixel are ALPHA_TESTED: a fragment that passes the coverage test
// is opaque and one that fails is dropped, so there is no optical depth to sum. Each pixel's visibility word starts as
// its occluder's depth, so the atomic minimum is the depth test too.
void writeColumn(Piece piece, int index, uint groom, float threshold) {
  Column column = columnOf(piece, index);
  if (!ALPHA_TESTED) writeThinColumn(piece, column, groom, threshold);
  if (ALPHA_TESTED && inWindow(column.chosen) && widthAt(piece, column.share) > threshold) {
    writeVisibility(column.chosen, piece, column.share, true, 0.0, groom);
  }
}

// For any pixel near a piece of any width. The piece covers the pixels between the perpendiculars at its two ends, and
// a round join with the piece before it, whose direction was `before` (zero at the root).
void writeWideFragment(ivec2 cell, Piece piece, vec2 before, uint groom, float threshold) {
  vec2 place = vec2(cell) + 0.5 - piece.start;
  float share = dot(place, piece.run) / dot(piece.run, piece.run);
  float offset = (place.y * piece.run.x - place.x * piece.run.y) / abs(piece.run.x);
  if (share >= 1.0) return;
  if (share < 0.0) {
    if (dot(place, oriented(before, piece.major)) < 0.0 || before == vec2(0.0)) return;
    offset = (offset < 0.0 ? -1.0 : 1.0) * length(place) * length(piece.run) / abs(piece.run.x);
    share = 0.0;
  }
  float width = widthAt(piece, share);
  float across = (piece.major == 1 ? -offset : offset) / (0.5 * max(width, 1.0));
  float coverage = coverageOf(offset, width);

  ivec2 pixel = oriented(cell, piece.major);
  int address = addressOf(pixel);
  if (coverage <= 0.0 || !inWindow(pixel) || nearnessAt(piece, share) <= occluderAt(address)) return;
  if (opticalDepthAt(address) < OPAQUE)
    imageAtomicAdd(visibilityBuffer, opticalDepthWord(address), opticalDepthOf(coverage));
  writeVisibility(pixel, piece, share, coverage > threshold, across, groom);
}
