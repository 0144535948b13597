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

// Returns the counts of its segments, as  evaluated:16 drawn:16.
uint drawRun(Run run, Fitter fitter, StrandSetup setup, int segment) {
  spillRun(run, setup);
  Stroke stroke = Stroke(run.groom, run.threshold, vec2(0.0));
  uint counts = run.slice == 0u ? run.last - run.first << 16 : 0u;
  uvec2 displacements = uvec2(0u);
  do {
    do {
      spillLastKnot(fitter);
      fitNextKnot(fitter, segment);
      displacements = uvec2(displacements.y, displacementAt(setup, fitter.to.point, fitter.shift));
    } while (!isFitted(fitter, segment));
    spillAhead(fitter);
    restoreForPiece(run, setup, fitter);
    bool own = STOCHASTIC || segment >= int(run.first);
    int pieces = piecesFor(setup, fitter.from, fitter.to);
    if (own && pieces > 0) ++counts;

    Vertex a =
        vertexAt(setup, fitter.strand, drawnJet(fitter.from, fitter.to, 0.0), float(max(segment, 0)), displacements.x);
    int done = 0;
    do {
      restoreForPiece(run, setup, fitter);
      stroke.threshold = run.threshold;
      float t = float(++done) / float(max(pieces, 1));
      uint displacement =
          packHalf2x16(mixHalves(a.varyings.displacement, displacements.y, 1.0 / float(max(pieces - done, 0) + 1)));
      Vertex b = vertexAt(setup, fitter.strand, drawnJet(fitter.from, fitter.to, t), max(float(segment) + t, 0.0),
                          displacement);
      Piece piece;
      if (makePiece(a, b, piece) && pieces > 0) {
        if (own) drawSlice(piece, run, stroke);
        stroke.before = oriented(piece.delta, piece.major);
      }
      a = b;
    } while (done < pieces);
    restoreForGrowing(run, fitter, segment);
  } while (++segment < int(run.last));
  return counts;
}

// llvmpipe gives each processor one range of a launch, and the ranges of a groom differ in cost. So there the work
// groups are dealt out a few at a time, as to eight hands.
uint dealtGroup() {
#ifdef LLVMPIPE
  const uint hands = 8u, few = 2u;
  uint each = gl_NumWorkGroups.x / (hands * few) * few;
  uint place = gl_WorkGroupID.x % max(each, 1u);
  uint hand = gl_WorkGroupID.x / max(each, 1u);
  if (hand < hands && each > 0u)
    return groupIndex() - gl_WorkGroupID.x + (place / few * hands + hand) * few + place % few;
#endif
  return groupIndex();
}

void main() {
  Run run = findRun(dealtGroup(), gl_LocalInvocationIndex);

  // With analytic coverage the first piece must meet the one before it, so that segment is evaluated, though not drawn.
  int segment = int(run.first) - (STOCHASTIC ? 0 : 1);
  Fitter fitter = fitterAt(run, segment);
  StrandSetup setup = setupOf(run, fitter.strand);

  // Idle threads drop out only now, since reading the tables costs llvmpipe far more once threads have diverged.
  uint counts = 0u;
  if (run.first != run.last) counts = drawRun(run, fitter, setup, segment);
  if (counts >> 16 == 0u) return;  // the run's first slice counts for all
  countSegments(groupIndex(), EVALUATED, counts >> 16);
  countSegments(groupIndex(), DRAWN, counts & 65535u);
}
