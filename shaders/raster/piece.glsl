// A straight piece of a strand on screen, and how much of each pixel it covers.

#include "../frame.glsl"

// In view space.
struct Vertex {
  vec3 position;
  vec3 projected;  // its pixel, and its inverse depth
  vec3 tangent;
  float width;
  float tint;  // 0 to 1: paler to darker than the groom
  vec3 paint;
};

// Pixels are (major, minor), the major axis being the one along which the piece is longer. A vec2 of anything else
// holds its value at the start, and its change from there to the end.
struct Piece {
  int major;  // 0 for X, 1 for Y
  vec2 start;
  vec2 run;
  vec2 width;  // along the minor axis, so that each column's coverage adds up to it
  float endInverseDepth;  // the next piece starts with this and the tangent, so they take no more registers
  float approach;
  vec3 endTangent;
  vec3 turn;
  float tint;
  vec3 paint;
  vec3 paintChange;
};

vec3 projectionOf(vec3 position) { return vec3(pixelOf(position), 1.0 / position.z); }

Vertex cutAtNearPlane(Vertex behind, Vertex ahead) {
  float share = (frame.nearDepth - behind.position.z) / (ahead.position.z - behind.position.z);
  behind.position = vec3(mix(behind.position.xy, ahead.position.xy, share), frame.nearDepth);
  behind.projected = projectionOf(behind.position);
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
  vec2 width =
      vec2(a.width * a.projected.z, b.width * b.projected.z) * (frame.focalLength * length(run) / abs(piece.run.x));
  piece.width = vec2(width.x, width.y - width.x);
  piece.endInverseDepth = b.projected.z;
  piece.approach = b.projected.z - a.projected.z;
  piece.endTangent = b.tangent;
  piece.turn = b.tangent - a.tangent;
  piece.tint = b.tint;
  piece.paint = a.paint;
  piece.paintChange = b.paint - a.paint;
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
