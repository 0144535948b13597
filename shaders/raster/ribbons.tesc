// Each invocation grows, styles and fits one knot of the run, from the one before its first. The run then becomes one
// isoline a segment, each in as many pieces as the run's most curved segment needs.

#include "../strand/fitter.glsl"
#include "counters.glsl"
#include "vertex.glsl"

layout(vertices = LONGEST_RUN + 2u) out;
uniform uvec3 sampling;  // for `convert`: the first sample, how many now, and how many in all

in Run vertexRun[];
out vec4 knotFirst[];
out vec4 knotSecond[];
out vec4 knotThird[];
out uint knotDisplacement[];
out uint knotPieces[];
patch out Run run;

void main() {
  Run own = vertexRun[0];
  int segments = int(own.last - own.first);
  Knot knot = Knot(vec3(0.0), vec3(0.0), vec3(0.0), 0.0, 0.0);
  vec3 shift = vec3(0.0);
  if (segments > 0 && gl_InvocationID <= segments + 1) {
    int index = int(own.first) - 1 + gl_InvocationID;
    Fitter fitter = fitterAt(own, index);
    knot = knotOf(fitter, index);
    shift = fitter.shift;
  }
  knotFirst[gl_InvocationID] = vec4(knot.point, knot.before);
  knotSecond[gl_InvocationID] = vec4(knot.a, knot.after);
  knotThird[gl_InvocationID] = vec4(knot.b, 0.0);
  barrier();

  Strand strand = strandOf(GROOM(own.groom).style, fetchPatch(own.patchIndex), own.index);
  int next = min(gl_InvocationID + 1, segments + 1);
  Knot to = knotFrom(knotFirst[next], knotSecond[next], knotThird[next]);
  StrandSetup setup = setupOf(own, strand);
  knotPieces[gl_InvocationID] = SAMPLING ? sampling.y : uint(piecesFor(setup, knot, to));
  knotDisplacement[gl_InvocationID] = DEFORMING == 1 ? displacementAt(setup, knot.point, shift) : 0u;
  barrier();

  if (gl_InvocationID != 0) return;
  uint pieces = 0u;
  uint drawn = 0u;
  for (int i = 1; i <= segments; ++i) {
    pieces = max(pieces, knotPieces[i]);
    drawn += min(knotPieces[i], 1u);
  }
  run = own;
  gl_TessLevelOuter[0] = float(segments);
  gl_TessLevelOuter[1] = float(pieces);
  if (SAMPLING) return;
  countSegments(own.patchIndex, EVALUATED, uint(segments));
  countSegments(own.patchIndex, DRAWN, drawn);
}
