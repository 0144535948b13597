// Turns each piece into a line along its major axis, which gives one fragment in each of the piece's columns.

#include COVERAGE_FILE

layout(lines) in;
layout(line_strip, max_vertices = 2) out;

in Vertex vertex[];
in vec3 earlier[];
in uint groom[];
in float threshold[];

flat out Piece ribbon;
flat out Stroke ribbonStroke;

void main() {
  Piece piece;
  if (!makePiece(vertex[0], vertex[1], piece)) return;
  Lattice lattice = latticeOf(piece, bandOf(piece), threshold[0]);
  if (firstSampleOf(lattice, lattice.columns.y) <= 0) return;
  vec3 start = vertex[0].position;
  bool follows = !STOCHASTIC && min(earlier[0].z, start.z) > frame.nearDepth && earlier[0] != start;
  vec2 before = follows ? project(start).xy - project(earlier[0]).xy : vec2(0.0);

  // The line lies inside the picture, since zink on Mesa 25.0's lavapipe draws almost nothing of those that it has to
  // clip. It runs a quarter of a pixel off the pixels' middles, where every rule of rasterisation gives the same ones.
  float row = clamp(floor(piece.start.y), 0.0, oriented(frame.size, piece.major).y - 1.0) + 0.75;
  for (int end = 0; end < 2; ++end) {
    vec2 place = vec2(lattice.columns[end] + (end == 0 ? 0.05 : -0.05), row);
    gl_Position = vec4(2.0 * oriented(place, piece.major) / frame.size - 1.0, 0.5, 1.0);
    ribbon = piece;
    ribbonStroke = Stroke(groom[0], threshold[0], before);
    EmitVertex();
  }
}
