// A straight piece of a strand on screen.

#include "../frame.glsl"

// What is only written to the visibility buffer. It is packed, since it waits in registers while samples are tested.
struct Varyings {
  uint tangent;  // a byte for each axis of view space, then the tint, whose lowest bit is STRAND_END
  uint colour;   // sRGB, a byte a channel
  uint
      displacement;  // two half floats: in pixels, to where it would be had the groom not deformed since the last frame
};

const uint STRAND_END = 1u << 24;  // at either end of an open strand

vec4 mixBytes(uint start, uint end, float share) { return mix(unpackUnorm4x8(start), unpackUnorm4x8(end), share); }
vec2 mixHalves(uint start, uint end, float share) { return mix(unpackHalf2x16(start), unpackHalf2x16(end), share); }

// In view space.
struct Vertex {
  vec3 position;
  float width;
  Varyings varyings;
};

// Its pixels are given as (major, minor): the major axis is the one along which the piece is longer. A column is the
// pixels that have one major coordinate. A `share` runs from 0 at the start of the piece to 1 at its end.
struct Piece {
  int major;  // 0 for X, 1 for Y
  vec2 start;
  vec2 delta;
  vec2 width;  // along the minor axis: its value at the start, and its change from there to the end
  vec2 nearness;
  Varyings first;
  Varyings last;
};

// What every piece of one run has in common.
struct Stroke {
  uint groom;
  float threshold;  // see Run
  vec2 before;      // in pixels, the direction of the piece before this one; zero at the root
};

vec2 oriented(vec2 p, int major) { return major == 1 ? p.yx : p; }
ivec2 oriented(ivec2 p, int major) { return major == 1 ? p.yx : p; }

// The position and width at one end, once the piece has been cut at the near plane.
vec4 clippedEnd(Vertex end, Vertex other) {
  float behind = frame.nearDepth - end.position.z;
  vec4 own = vec4(end.position, end.width);
  vec4 cut = mix(own, vec4(other.position, other.width), behind / (other.position.z - end.position.z));
  return behind > 0.0 ? vec4(cut.xy, frame.nearDepth, cut.w) : own;
}

// False if there is nothing to draw.
bool makePiece(Vertex a, Vertex b, out Piece piece) {
  vec4 first = clippedEnd(a, b);
  vec4 second = clippedEnd(b, a);
  vec3 start = project(first.xyz);
  vec3 end = project(second.xyz);

  vec2 delta = end.xy - start.xy;
  piece.major = int(abs(delta.y) > abs(delta.x));
  piece.start = oriented(start.xy, piece.major);
  piece.delta = oriented(delta, piece.major);

  // The piece's area in pixels, over the columns that it spans. This holds for pixels that are not square too.
  float stretch = length(delta * frame.focalLength.yx) / abs(piece.delta.x);
  vec2 width = stretch * vec2(first.w * inverseClipW(start.z), second.w * inverseClipW(end.z));
  piece.width = vec2(width.x, width.y - width.x);
  piece.nearness = vec2(start.z, end.z - start.z);
  piece.first = a.varyings;
  piece.last = b.varyings;
  return max(a.position.z, b.position.z) > frame.nearDepth && abs(piece.delta.x) > 1e-6;
}

float nearnessAt(Piece piece, float share) { return piece.nearness.x + share * piece.nearness.y; }
float widthAt(Piece piece, float share) { return piece.width.x + share * piece.width.y; }
float greatestWidth(Piece piece) { return piece.width.x + max(piece.width.y, 0.0); }
float slopeOf(Piece piece) { return piece.delta.y / piece.delta.x; }
float cosineOf(Piece piece) { return inversesqrt(1.0 + slopeOf(piece) * slopeOf(piece)); }

// These two take a place measured from the piece's start. They give the share at the foot of the perpendicular from it,
// and its signed distance from the piece's line along the minor axis.
float shareNearest(Piece piece, vec2 place) { return dot(place, piece.delta) * (1.0 / dot(piece.delta, piece.delta)); }
float offsetOf(Piece piece, vec2 place) { return place.y - place.x * slopeOf(piece); }

// From an offset to -1 to 1 over the strand's width, rising to the left of its direction.
float acrossOf(Piece piece, float offset, float width) {
  return (piece.major == 1 == piece.delta.x > 0.0 ? -offset : offset) / (0.5 * max(width, 1.0));
}
