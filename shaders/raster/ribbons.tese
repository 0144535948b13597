// Evaluates the spline at the ends of its pieces.

#include "isolines.glsl"
#include "vertex.glsl"

in vec3 knotShift[];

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
  vec3 shift = DEFORMING == 1 ? mix(knotShift[segment + 1], knotShift[segment + 2], t) : vec3(0.0);
  vertex = vertexAt(setup, strand, drawnJetAt(segment, t), float(int(run.first) + segment) + t, shift);
  groom = run.groom;
  threshold = run.threshold;

  float back = t - 1.0 / gl_TessLevelOuter[1];
  earlier = vertex.position;
  if (!STOCHASTIC && (t > 0.0 || int(run.first) + segment > 0 || isClosed(strand))) {
    earlier = viewOf(setup, drawnJetAt(t > 0.0 ? segment : segment - 1, t > 0.0 ? back : back + 1.0).position);
  }
}
