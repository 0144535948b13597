#include "draw_samples.glsl"

flat in Piece ribbon;
flat in Stroke ribbonStroke;

void main() {
  Lattice lattice = latticeOf(ribbon, bandOf(ribbon), ribbonStroke.threshold);
  float column = floor(oriented(gl_FragCoord.xy, ribbon.major).x);
  int first = firstSampleOf(lattice, column);
  int end = firstSampleOf(lattice, column + 1.0);
  if (first < end) drawSamples(ribbon, lattice, first, end, ribbonStroke);
}
