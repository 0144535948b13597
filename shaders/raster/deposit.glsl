// Adds a piece of strand to a pixel. Both pipelines end here.

#include "piece.glsl"
#include "targets.glsl"

struct Fragment {
  float inverseDepth;
  uint depth;  // in its place in a key
  uint look;   // the rest of the fibre's key
  uint paint;
};

// `share` is the way along the piece.
Fragment fragmentAt(Piece piece, float share) {
  Fragment fragment;
  fragment.inverseDepth = piece.inverseDepth.x + share * piece.inverseDepth.y;
  fragment.depth = keyDepth(fragment.inverseDepth) << DEPTH_SHIFT;
  fragment.look = packTangent(piece.tangent + share * piece.turn) << 5 | uint(int(clamp(piece.tint * 32.0, 0.0, 31.0)));
  ivec3 paint = ivec3((piece.paint + share * piece.paintChange) * 63.0 + 0.5);
  fragment.paint = uint(paint.r | paint.g << 6 | paint.b << 12);
  return fragment;
}

// A strand is lucky in a pixel as often as it covers it, so the nearest lucky one is a fair sample of what the pixel
// shows. If none is, the nearest of the rest stands in. Most fragments change nothing, and reading is cheap.
void deposit(ivec2 pixel, Fragment fragment, float coverage, float across, uint groom, float luck) {
  if (coverage <= 0.0 || fragment.inverseDepth <= headInverseDepth(pixel)) return;
  if (imageLoad(opticalDepths, pixel).x < OPAQUE) imageAtomicAdd(opticalDepths, pixel, opticalDepthOf(coverage));

  uint order = fragment.depth | (coverage > luck ? 0u : UNLUCKY);
  if (order > imageLoad(fibres, pixel).x) return;
  imageAtomicMin(fibres, pixel, order | fragment.look);
#if DETAILED
  imageAtomicMin(details, pixel, order | groom << 8 | uint(int(clamp(127.5 + 127.5 * across, 0.0, 255.0))));
#endif
#if PAINTED
  imageAtomicMin(paints, pixel, order | fragment.paint);
#endif
}

// For a pixel anywhere near a piece of any width. The piece owns those between the perpendiculars at its ends, and the
// round wedge that a bend opens between it and the piece before, which ran along `before` (zero at the root).
void depositWide(ivec2 cell, Piece piece, vec2 before, uint groom, float luck) {
  vec2 place = vec2(cell) + 0.5 - piece.start;
  float share = dot(place, piece.run) / dot(piece.run, piece.run);
  float offset = (place.y * piece.run.x - place.x * piece.run.y) / abs(piece.run.x);
  if (share >= 1.0) return;
  if (share < 0.0) {
    if (dot(place, oriented(before, piece.major)) < 0.0 || before == vec2(0.0)) return;
    offset = (offset < 0.0 ? -1.0 : 1.0) * length(place) * length(piece.run) / abs(piece.run.x);
    share = 0.0;
  }
  float width = piece.width.x + share * piece.width.y;
  float across = (piece.major == 1 ? -offset : offset) / (0.5 * max(width, 1.0));
  deposit(oriented(cell, piece.major), fragmentAt(piece, share), coverageOf(offset, width), across, groom, luck);
}
