// While a piece is rasterised, what only growing and evaluating need is spilled to shared memory, or dropped and worked
// out again. See registers.glsl.

#include "../registers.glsl"
#include "../strand/fitter.glsl"
#include "vertex.glsl"

struct Spill {
  uint patchIndex;
  uint index;
  Knot from;
  vec3 ahead;
};

SPILLED Spill spills[SPILL_SLOTS];

// These stay in registers, packed.
uint runCounts;  // slices - 1:10 slice:10, and the lowest 12 bits of the run's last knot
uint runShares;  // the run's threshold and the strand's tint, in 16 bits each

void spillRun(Run run, StrandSetup setup) {
  uint slot = spillSlot();
  spills[slot].patchIndex = run.patchIndex;
  spills[slot].index = run.index;
  runCounts = (run.slices - 1u) << 22 | run.slice << 12 | (run.last & 4095u);
  runShares = packSnorm2x16(vec2(run.threshold, 0.5 * setup.tint));
}

// Before the next knot is fitted, and after.
void spillLastKnot(Fitter fitter) { spills[spillSlot()].from = fitter.to; }
void spillAhead(Fitter fitter) { spills[spillSlot()].ahead = fitter.window[2 * REACH]; }

// What it takes to make and draw a piece.
void restoreForPiece(inout Run run, inout StrandSetup setup, inout Fitter fitter) {
#ifndef LLVMPIPE
  runCounts += uint(frame.zero);  // as in hiddenZero()
  runShares += uint(frame.zero);
  fitter.segments += frame.zero;
  run.slices = (runCounts >> 22) + 1u;
  run.slice = runCounts >> 12 & 1023u;
  run.threshold = unpackSnorm2x16(runShares).x;
  setup.tint = 2.0 * unpackSnorm2x16(runShares).y;
  setup.inverseSegments = 1.0 / float(fitter.segments);
  fitter.from = spills[spillSlot()].from;
#endif
}

// What it takes to go on from this segment to the next.
void restoreForGrowing(inout Run run, inout Fitter fitter, inout int segment) {
#ifndef LLVMPIPE
  segment += frame.zero;
  Spill spill = spills[spillSlot()];
  run.last = uint(segment) + (runCounts - uint(segment) & 4095u);
  fitter.style = GROOM(run.groom + uint(hiddenZero())).style;
  fitter.hairPatch = fetchPatch(spill.patchIndex);
  fitter.strand = strandOf(fitter.style, fitter.hairPatch, spill.index);
  fitter.next = segment + 2 + REACH;
  fitter.window[REACH] = fitter.to.point;
  fitter.window[2 * REACH] = spill.ahead;
#endif
}
