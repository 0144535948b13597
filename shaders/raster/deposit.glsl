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
  fragment.look = packTangent(piece.tangent + share * piece.turn) << 5 | uint(int(clamp(piece.tint * 32.0, 1.0, 31.0)));
  ivec3 paint = ivec3((piece.paint + share * piece.paintChange) * 63.0 + 0.5);
  fragment.paint = uint(paint.r | paint.g << 6 | paint.b << 12);
  return fragment;
}

// Most fragments change nothing, and reading first is far cheaper than an atomic.
void addOpticalDepth(int address, float coverage) {
  if (opticalDepthAt(address) < OPAQUE) imageAtomicAdd(planes, opticalDepthWord(address), opticalDepthOf(coverage));
}

// A strand is lucky in a pixel as often as it covers it, so the nearest lucky one is a fair sample of what the pixel
// shows. If none is, the nearest of the rest stands in.
void offerFibre(ivec2 pixel, int address, Fragment fragment, bool lucky, float across, uint groom) {
  uint order = fragment.depth | (lucky ? 0u : UNLUCKY);
  if (order > keyAt(address)) return;
  imageAtomicMin(planes, address, order | fragment.look);
#if DETAILED
  imageAtomicMin(details, pixel, order | groom << 8 | uint(int(clamp(127.5 + 127.5 * across, 0.0, 255.0))));
#endif
#if PAINTED
  imageAtomicMin(paints, pixel, order | fragment.paint);
#endif
}

// A thin piece shares each column between two pixels, and offers itself for shading to one: the nearer in the real-time
// frame, and either in turn as the picture is refined.
struct Column {
  int row;  // the lower of the two
  float upperShare;
  bool upperChosen;
  float width;
  Fragment fragment;
};

Column columnOf(Piece piece, int column) {
  float share = (float(column) + 0.5 - piece.start.x) * (1.0 / piece.run.x);
  float middle = piece.start.y + share * piece.run.y - 0.5;
  float row = floor(middle);
  return Column(int(row), middle - row, middle - row > frame.rowChoice, piece.width.x + share * piece.width.y,
                fragmentAt(piece, share));
}

void depositThin(ivec2 pixel, Column column, bool upper, bool chosen, uint groom, float luck) {
  int address = addressOf(pixel);
  if (!inWindow(pixel) || column.fragment.inverseDepth <= headAt(address)) return;
  addOpticalDepth(address, min(column.width * (upper ? column.upperShare : 1.0 - column.upperShare), 1.0));
  if (chosen) offerFibre(pixel, address, column.fragment, column.width > luck, 0.0, groom);
}

// Strands that level of detail has widened to about a pixel are SNAPPED: the lucky ones are opaque and the rest are not
// drawn, so there is no optical depth to add up. Each pixel starts with its solid's depth for a key, so there is no
// depth test either. Shading softens the edges.
void depositSnapped(ivec2 pixel, Column column, uint groom, float luck) {
  if (inWindow(pixel) && column.width > luck) offerFibre(pixel, addressOf(pixel), column.fragment, true, 0.0, groom);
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
  float coverage = coverageOf(offset, width);
  Fragment fragment = fragmentAt(piece, share);

  ivec2 pixel = oriented(cell, piece.major);
  int address = addressOf(pixel);
  if (coverage <= 0.0 || !inWindow(pixel) || fragment.inverseDepth <= headAt(address)) return;
  addOpticalDepth(address, coverage);
  offerFibre(pixel, address, fragment, coverage > luck, across, groom);
}
