// While a segment is rasterised, the state that only growing needs is spilled to shared memory. That frees registers,
// so a GPU keeps more threads in flight. On RDNA2, spilling over 16 words a thread would make shared memory the limit.

#include "../strand/fitter.glsl"

struct Spill {
  Strand strand;
  uint patchIndex;
  uint last;
  int segments;
  int next;  // this and `ahead` change with each segment
  vec3 ahead;
};

#ifdef LLVMPIPE
// llvmpipe has no registers to free, and would copy each word for each thread.
void spill(Run run, Fitter fitter) {}
void spillProgress(Fitter fitter) {}
void restoreSpill(inout Run run, inout Fitter fitter) {}
#else
shared Spill spills[GROUP];
uint spillIndex = gl_LocalInvocationIndex;

void spill(Run run, Fitter fitter) {
  spills[spillIndex] =
      Spill(fitter.strand, run.patchIndex, run.last, fitter.segments, fitter.next, fitter.window[2 * REACH]);
}

void spillProgress(Fitter fitter) {
  spills[spillIndex].ahead = fitter.window[2 * REACH];
  spills[spillIndex].next = fitter.next;
}

void restoreSpill(inout Run run, inout Fitter fitter) {
  // This makes the compiler read the values again, where it would otherwise keep them in registers. A memory barrier
  // would do the same, but is slow on lavapipe.
  spillIndex += uint(frame.zero);
  Spill spilled = spills[spillIndex];
  run.patchIndex = spilled.patchIndex;
  run.last = spilled.last;
  fitter.hairPatch = fetchPatch(spilled.patchIndex);
  fitter.segments = spilled.segments;
  fitter.next = spilled.next;
  fitter.strand = spilled.strand;
  fitter.window[2 * REACH] = spilled.ahead;
}
#endif
