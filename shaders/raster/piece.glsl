// A straight piece of a strand on screen, and how much of each pixel it covers.

#include "../frame.glsl"

// In view space.
struct Vertex {
  vec3 position;
  vec3 projected;  // its pixel, and its nearness
  vec3 tangent;
  float width;
  float tint;  // 0 to 1: paler to darker than the groom
  vec3 colour;
};

// Its pixels are given as (major, minor): the major axis is the one along which the piece is longer. A column is the
// pixels that have one major coordinate.
struct Piece {
  int major;  // 0 for X, 1 for Y
  vec2 start;
  vec2 run;
  vec2 width;         // along the minor axis: its value at the start, and its change from there to the end
  float endNearness;  // kept at the end, where the next piece starts, so that the two share registers
  float nearnessChange;
  vec3 endTangent;
  vec3 tangentChange;
  float tint;
  vec3 colour;
  vec3 colourChange;
};

Vertex cutAtNearPlane(Vertex behind, Vertex ahead) {
  float share = (frame.nearDepth - behind.position.z) / (ahead.position.z - behind.position.z);
  behind.position = vec3(mix(behind.position.xy, ahead.position.xy, share), frame.nearDepth);
  behind.projected = project(behind.position);
  behind.width = mix(behind.width, ahead.width, share);
  return behind;
}

vec2 oriented(vec2 p, int major) { return major == 1 ? p.yx : p; }
ivec2 oriented(ivec2 p, int major) { return major == 1 ? p.yx : p; }

// False if there is nothing to draw.
bool makePiece(Vertex a, Vertex b, out Piece piece) {
  bool ahead = WIDE ? max(a.position.z, b.position.z) > frame.nearDepth : min(a.projected.z, b.projected.z) > 0.0;
  if (WIDE && a.position.z < frame.nearDepth) a = cutAtNearPlane(a, b);
  if (WIDE && b.position.z < frame.nearDepth) b = cutAtNearPlane(b, a);

  vec2 run = b.projected.xy - a.projected.xy;
  piece.major = int(abs(run.y) > abs(run.x));
  piece.start = oriented(a.projected.xy, piece.major);
  piece.run = oriented(run, piece.major);

  // The piece's area in pixels, over the columns that it spans. This holds for pixels that are not square too.
  float stretch = length(run * frame.focalLength.yx) / abs(piece.run.x);
  vec2 width = stretch * vec2(a.width * inverseClipW(a.projected.z), b.width * inverseClipW(b.projected.z));
  piece.width = vec2(width.x, width.y - width.x);
  piece.endNearness = b.projected.z;
  piece.nearnessChange = b.projected.z - a.projected.z;
  piece.endTangent = b.tangent;
  piece.tangentChange = b.tangent - a.tangent;
  piece.tint = b.tint;
  piece.colour = a.colour;
  piece.colourChange = b.colour - a.colour;
  return ahead && abs(piece.run.x) > 1e-6;
}

// The share of a pixel that a strand covers when their middles are `offset` apart. One thinner than a pixel is drawn a
// pixel wide and that much fainter, which makes a tent filter.
float coverageOf(float offset, float width) {
  float drawn = max(width, 1.0);
  return min(clamp(0.5 * drawn + 0.5 - abs(offset), 0.0, 1.0) * (width / drawn), 1.0);
}

// Half the height of the columns that a wide piece touches.
float halfHeight(Piece piece) { return 0.5 * max(piece.width.x + max(piece.width.y, 0.0), 1.0) + 0.5; }
