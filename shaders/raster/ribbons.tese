// Evaluates the spline at the ends of its pieces.

#include "isolines.glsl"
#include "vertex.glsl"

out Vertex vertex;
out vec3 earlier;  // in view space, the start of the piece that ends here
out uint groom;
out float threshold;

void main() {
  int segment = segmentHere();
  float t = stepHere() / gl_TessLevelOuter[1];
  Strand strand = strandOf(grooms[run.groom].style, patches[run.patchIndex], run.index);
  StrandSetup setup = setupOf(run, strand);
  vertex = vertexAt(setup, run, strand, jetAt(segment, t), float(int(run.first) + segment) + t);
  groom = run.groom;
  threshold = run.threshold;

  float back = t - 1.0 / gl_TessLevelOuter[1];
  earlier = vertex.position;
  if (WIDE && (t > 0.0 || int(run.first) + segment > 0 || isClosed(strand))) {
    earlier = viewOf(setup, jetAt(t > 0.0 ? segment : segment - 1, t > 0.0 ? back : back + 1.0).position);
  }
}
