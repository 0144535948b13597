// Adds a piece of strand to a pixel. Both pipelines end here.

#include "piece.glsl"
#include "visibility_buffer.glsl"

// Here and below, `share` is the way along the piece.
float inverseDepthAt(Piece piece, float share) { return piece.endInverseDepth + (share - 1.0) * piece.approach; }
float widthAt(Piece piece, float share) { return piece.width.x + share * piece.width.y; }

// The paint plane has 6 bits a channel. Rounding them by Roberts's R2 sequence over pixels and frames leaves no bands,
// and the right colour on average. The channels share one threshold, so that grey stays grey.
float ditherAt(ivec2 pixel) { return fract(dot(vec2(pixel), vec2(0.7548777, 0.5698403)) + frame.shuffle); }

// A strand is lucky in a pixel as often as it covers it, so the nearest lucky one is a fair sample of what the pixel
// shows. If none is, the nearest of the rest stands in. Most fragments change nothing, and reading first is far
// cheaper than an atomic.
void offerFibre(ivec2 pixel, Piece piece, float share, bool lucky, float across, uint groom) {
  uint order = keyDepth(inverseDepthAt(piece, share)) << DEPTH_SHIFT | (lucky ? 0u : UNLUCKY);
  if (order > keyAt(addressOf(pixel))) return;
#if DETAILED
  imageAtomicMin(details, pixel, order | groom << 8 | uint(int(clamp(127.5 + 127.5 * across, 0.0, 255.0))));
#endif
#if PAINTED
  ivec3 paint = ivec3(clamp((piece.paint + share * piece.paintChange) * 63.0 + ditherAt(pixel), 0.0, 63.0));
  imageAtomicMin(paints, pixel, order | uint(paint.r | paint.g << 6 | paint.b << 12));
#endif
  uint tangent = packTangent(piece.endTangent + (share - 1.0) * piece.turn);
  imageAtomicMin(planes, addressOf(pixel), order | tangent << 5 | uint(int(clamp(piece.tint * 32.0, 1.0, 31.0))));
}

// A thin piece shares each column between two pixels. The chosen one, which is the nearer in the real-time frame and
// either in turn as the picture is refined, decides whether a solid hides it, and is offered the strand for shading.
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
  bool upper = middle - row > frame.rowChoice;
  return Column(oriented(ivec2(column, int(row) + int(upper)), piece.major),
                oriented(ivec2(column, int(row) + int(!upper)), piece.major),
                upper ? middle - row : 1.0 - (middle - row), share);
}

void depositThin(Piece piece, Column column, uint groom, float threshold) {
  ivec2 addresses = ivec2(addressOf(column.chosen), addressOf(column.other));
  if (!inWindow(column.chosen) || inverseDepthAt(piece, column.share) <= headAt(addresses.x)) return;
  float width = widthAt(piece, column.share);
  offerFibre(column.chosen, piece, column.share, width > threshold, 0.0, groom);

  // In dense hair the real-time frame gives the chosen pixel all of the coverage, and shade/soften.comp spreads it.
  if (DENSE) {
    if (opticalDepthAt(addresses.x) >= OPAQUE) return;
    imageAtomicAdd(planes, opticalDepthWord(addresses.x), opticalDepthOf(min(width, 1.0)));
    return;
  }

  // One loop for both pixels: in most of the hair neither needs anything, and llvmpipe pays for each atomic it skips.
  bool chosen = opticalDepthAt(addresses.x) < OPAQUE;
  bool other = opticalDepthAt(addresses.y) < OPAQUE && inWindow(column.other);
  do {
    float coverage = min(width * (chosen ? column.chosenShare : 1.0 - column.chosenShare), 1.0);
    if (chosen || other)
      imageAtomicAdd(planes, opticalDepthWord(chosen ? addresses.x : addresses.y), opticalDepthOf(coverage));
    other = other && chosen;
    chosen = false;
  } while (other);
}

// Strands that level of detail has widened to about a pixel are SNAPPED: the lucky ones are opaque and the rest are not
// drawn, so there is no optical depth to add up. Each pixel starts with its solid's depth for a key, so there is no
// depth test either.
void depositColumn(Piece piece, int index, uint groom, float threshold) {
  Column column = columnOf(piece, index);
  if (!SNAPPED) depositThin(piece, column, groom, threshold);
  if (SNAPPED && inWindow(column.chosen) && widthAt(piece, column.share) > threshold) {
    offerFibre(column.chosen, piece, column.share, true, 0.0, groom);
  }
}

// For a pixel anywhere near a piece of any width. The piece owns those between the perpendiculars at its ends, and the
// round wedge that a bend opens between it and the piece before, which ran along `before` (zero at the root).
void depositWide(ivec2 cell, Piece piece, vec2 before, uint groom, float threshold) {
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
  if (coverage <= 0.0 || !inWindow(pixel) || inverseDepthAt(piece, share) <= headAt(address)) return;
  if (opticalDepthAt(address) < OPAQUE) imageAtomicAdd(planes, opticalDepthWord(address), opticalDepthOf(coverage));
  offerFibre(pixel, piece, share, coverage > threshold, across, groom);
}
