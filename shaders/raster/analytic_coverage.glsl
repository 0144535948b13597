// Analytic coverage: each fragment adds the share of the pixel that it covers to the pixel's optical depth, which gives
// the alpha. The one fragment to be shaded is still chosen at random. A fragment passes with a probability equal to its
// coverage, and the nearest that passes is shaded; if none passes, the nearest of the rest is.

#include "fragment.glsl"
#include "lattice.glsl"
#include "tent.glsl"

const int TESTS_A_ROUND = 1;

// The band has one sample in each pixel that the piece touches.
Band bandOf(Piece piece) {
  float halfHeight = 0.5 * ceil(max(greatestWidth(piece), 1.0) + 1.0);
  return Band(vec2(hasJoins(piece) ? halfHeight : 0.0), halfHeight, true);
}

struct Fragment {
  ivec2 pixel;
  float share;
  float coverage;
  float across;
  uint order;
};

Fragment fragmentOf(Piece piece, Sample point, Stroke stroke) {
  vec2 place = vec2(point.cell) + 0.5 - piece.start;
  float share = shareNearest(piece, place);
  bool inJoin = hasJoins(piece) && share < 0.0;
  bool joined = dot(place, oriented(stroke.before, piece.major)) >= 0.0 && stroke.before != vec2(0.0);
  bool outside = inJoin ? !joined : hasJoins(piece) && share >= 1.0;
  float offset = offsetOf(piece, place);
  if (inJoin) offset = (offset < 0.0 ? -1.0 : 1.0) * length(place) / cosineOf(piece);

  Fragment fragment;
  fragment.pixel = oriented(point.cell, piece.major);
  fragment.share = clamp(share, 0.0, 1.0);
  float width = widthAt(piece, fragment.share);
  fragment.coverage = outside || !inWindow(fragment.pixel) ? 0.0 : coverageOf(offset, width);
  fragment.across = acrossOf(piece, offset, width);
  fragment.order = orderOf(piece, fragment.share) | (fragment.coverage > stroke.threshold ? 0u : FAILED_COVERAGE);
  return fragment;
}

bool mayShow(Piece piece, Sample point, Stroke stroke) {
  Fragment fragment = fragmentOf(piece, point, stroke);
  int address = addressOf(fragment.pixel);
  if (fragment.coverage <= 0.0 || nearnessAt(piece, fragment.share) <= occluderAt(address)) return false;
  return opticalDepthAt(address) < OPAQUE || fragment.order <= visibilityAt(address);
}

void writeSample(Piece piece, Sample point, Stroke stroke) {
  Fragment fragment = fragmentOf(piece, point, stroke);
  int address = addressOf(fragment.pixel);
  if (opticalDepthAt(address) < OPAQUE)
    imageAtomicAdd(visibilityBuffer, opticalDepthWord(address), opticalDepthOf(fragment.coverage));
  if (fragment.order <= visibilityAt(address))
    writeFragment(fragment.pixel, piece, fragment.share, fragment.order, fragment.across, stroke.groom);
}
