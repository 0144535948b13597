// The filter of analytic coverage.

#include "piece.glsl"

// A narrow piece ends at a column's edge, which is quicker and looks the same. A wider one covers the pixels between
// the perpendiculars at its two ends, and a round join with the piece before it.
bool hasJoins(Piece piece) { return greatestWidth(piece) > 1.5; }

// The share of a pixel that a strand covers when their middles are `offset` apart. One thinner than a pixel is drawn a
// pixel wide and that much fainter, which makes a tent filter.
float coverageOf(float offset, float width) {
  float drawn = max(width, 1.0);
  return min(clamp(0.5 * drawn + 0.5 - abs(offset), 0.0, 1.0) * (width / drawn), 1.0);
}
