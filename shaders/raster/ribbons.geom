// Widens each piece to a ribbon that holds every pixel it may cover, since core OpenGL has no wide lines. A thin piece
// needs one fragment in each column, which is just what a plain line gives.

#include "piece.glsl"

layout(lines) in;
#if RIBBONS
layout(triangle_strip, max_vertices = 4) out;
#else
layout(line_strip, max_vertices = 2) out;
#endif

in Vertex vertex[];
in vec3 earlier[];
in uint groom[];
in float threshold[];

flat out Piece ribbon;
flat out vec2 ribbonBefore;
flat out uint ribbonGroom;
flat out float ribbonThreshold;

// The shares of the piece's length at which it enters and leaves the picture, by Liang and Barsky's method.
vec2 sharesInPicture(Piece piece) {
  const float inset = 0.01;  // in pixels: more than the rounding, and short of any pixel's middle
  vec2 run = vec2(piece.run.x, abs(piece.run.y) > 1e-9 ? piece.run.y : 1e-9);
  vec2 atLow = (inset - piece.start) / run;
  vec2 atHigh = (oriented(frame.size, piece.major) - inset - piece.start) / run;
  vec2 enters = min(atLow, atHigh);
  vec2 leaves = max(atLow, atHigh);
  return vec2(max(max(enters.x, enters.y), 0.0), min(min(leaves.x, leaves.y), 1.0));
}

void main() {
  Piece piece;
  if (!makePiece(vertex[0], vertex[1], piece)) return;
  bool follows = WIDE && min(earlier[0].z, vertex[0].position.z) > frame.nearDepth && earlier[0] != vertex[0].position;
  vec2 before = follows ? vertex[0].projected.xy - project(earlier[0]).xy : vec2(0.0);

  float reach = WIDE ? halfHeight(piece) : 0.0;
  float overhang = reach / abs(piece.run.x);
  // Lines are clipped here, since zink on Mesa 25.0's lavapipe draws almost nothing of those that it has to clip.
  vec2 ends = WIDE ? vec2(-overhang, 1.0 + overhang) : sharesInPicture(piece);
  if (ends.x >= ends.y) return;
  for (int corner = 0; corner < 4; corner += WIDE ? 1 : 2) {
    vec2 place = piece.start + ends[corner / 2] * piece.run;
    place.y += corner % 2 == 0 ? -reach : reach;
    gl_Position = vec4(2.0 * oriented(place, piece.major) / frame.size - 1.0, 0.5, 1.0);
    ribbon = piece;
    ribbonBefore = before;
    ribbonGroom = groom[0];
    ribbonThreshold = threshold[0];
    EmitVertex();
  }
}
