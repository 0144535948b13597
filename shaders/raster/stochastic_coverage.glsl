// Stochastic coverage: the lattice has a random phase, so a pixel gets a sample with a probability equal to its
// coverage. A sample is opaque. A pixel's visibility word starts as its occluder's depth, so the atomic minimum is the
// whole depth test. A wide piece has round ends, which close the joints; a strand's own ends are square.

#include "fragment.glsl"
#include "lattice.glsl"

const int TESTS_A_ROUND = 2;  // so that their reads overlap

Band bandOf(Piece piece) {
  vec2 radii = vec2(widthAt(piece, 0.0), widthAt(piece, 1.0)) * (0.5 * cosineOf(piece));
  return Band(max(radii - 0.75, 0.0), 0.5 * greatestWidth(piece), false);
}

// All the samples of a column have one depth.
float columnShareOf(Piece piece, Sample point) { return clamp(point.place.x * (1.0 / piece.delta.x), 0.0, 1.0); }

// This is the hottest code of all, so it tests only the depth. Outside the window it may give either answer.
bool mayShow(Piece piece, Sample point, Stroke stroke) {
  return orderOf(piece, columnShareOf(piece, point)) <= visibilityAt(addressOf(oriented(point.cell, piece.major)));
}

void writeSample(Piece piece, Sample point, Stroke stroke) {
  float foot = shareNearest(piece, point.place);
  float share = clamp(foot, 0.0, 1.0);
  bool cutOff = foot != share && ((foot < 0.0 ? piece.first.tangent : piece.last.tangent) & STRAND_END) != 0u;
  float width = widthAt(piece, share);
  vec2 fromAxis = point.place - share * piece.delta;
  float radius = width * (0.5 * cosineOf(piece));
  ivec2 pixel = oriented(point.cell, piece.major);
  if (cutOff || dot(fromAxis, fromAxis) > radius * radius || !inWindow(pixel)) return;
  float across = acrossOf(piece, offsetOf(piece, point.place), width);
  writeFragment(pixel, piece, share, orderOf(piece, columnShareOf(piece, point)), across, stroke.groom);
}
