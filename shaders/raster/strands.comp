// The compute pipeline: one thread grows, styles, fits, evaluates and rasterises one run of one strand.
// The hot loops test at their ends: llvmpipe runs a loop that tests at its start once more, with every lane masked.

#include "../compute.glsl"
#include "../cull/find_run.glsl"
#include "../strand/fitter.glsl"
#include "counters.glsl"
#include "draw_samples.glsl"
#include "spill.glsl"
#include "vertex.glsl"

void drawSlice(Piece piece, Run run, Stroke stroke) {
  Lattice lattice = latticeOf(piece, bandOf(piece), stroke.threshold);
  int count = firstSampleOf(lattice, lattice.columns.y);
  int each = int(float(count) / float(int(run.slices))) + 1;
  int first = each * int(run.slice);
  if (first < count) drawSamples(piece, lattice, first, min(first + each, count), stroke);
}

void main() {
  Run run = findRun(groupIndex(), gl_LocalInvocationIndex);

  // With analytic coverage the first piece must meet the one before it, so that segment is evaluated, though not drawn.
  int segment = int(run.first) - (STOCHASTIC ? 0 : 1);
  Fitter fitter = fitterAt(run, segment);
  StrandSetup setup = setupOf(run, fitter.strand);

  // Idle threads leave only now, since reading the tables costs llvmpipe far more once threads have diverged.
  if (run.first == run.last) return;
  if (run.slice == 0u) countSegments(groupIndex(), EVALUATED, run.last - run.first);
  spill(run, fitter);
  Stroke stroke = Stroke(run.groom, run.threshold, vec2(0.0));
  uint drawn = 0u;
  do {
    fitSegment(fitter, segment);
    spillProgress(fitter);
    bool own = STOCHASTIC || segment >= int(run.first);
    int pieces = piecesFor(setup, fitter.from, fitter.to);
    if (own && pieces > 0) ++drawn;

    Vertex a =
        vertexAt(setup, fitter.strand, drawnJet(fitter.from, fitter.to, 0.0), float(max(segment, 0)), fitter.fromShift);
    int done = 0;
    do {
      float t = float(++done) / float(max(pieces, 1));
      Vertex b = vertexAt(setup, fitter.strand, drawnJet(fitter.from, fitter.to, t), max(float(segment) + t, 0.0),
                          mix(fitter.fromShift, fitter.toShift, t));
      Piece piece;
      if (makePiece(a, b, piece) && pieces > 0) {
        if (own) drawSlice(piece, run, stroke);
        stroke.before = oriented(piece.delta, piece.major);
      }
      a = b;
    } while (done < pieces);
    restoreSpill(run, fitter);
  } while (++segment < int(run.last));
  if (run.slice == 0u) countSegments(groupIndex(), DRAWN, drawn);
}
