// Evaluates the spline at the ends of its pieces.

#include "isolines.glsl"
#include "vertex.glsl"

in uint knotDisplacement[];

out Vertex vertex;
out vec3 earlier;  // in view space, the start of the piece that ends here
out uint groom;
out float threshold;

Jet drawnJetAt(int segment, float t) { return drawnJet(knotAt(segment), knotAt(segment + 1), t); }

void main() {
  int segment = segmentHere();
  float t = stepHere() / gl_TessLevelOuter[1];
  Strand strand = strandOf(GROOM(run.groom).style, fetchPatch(run.patchIndex), run.index);
  StrandSetup setup = setupOf(run, strand);
  uint displacement = packHalf2x16(mixHalves(knotDisplacement[segment + 1], knotDisplacement[segment + 2], t));
  vertex = vertexAt(setup, strand, drawnJetAt(segment, t), float(int(run.first) + segment) + t, displacement);
  groom = run.groom;
  threshold = run.threshold;

  float back = t - 1.0 / gl_TessLevelOuter[1];
  earlier = vertex.position;
  if (!STOCHASTIC && (t > 0.0 || int(run.first) + segment > 0 || isClosed(strand))) {
    earlier = viewOf(setup, drawnJetAt(t > 0.0 ? segment : segment - 1, t > 0.0 ? back : back + 1.0).position);
  }
}
