// While a segment is drawn, what only growing needs waits in shared memory. That frees registers, so that a GPU keeps
// more threads in flight. On RDNA2, more than 16 words a thread would limit them instead.

#include "../strand/fitter.glsl"

struct Spill {
  Strand strand;
  uint patchIndex;
  uint last;
  int segments;
  int next;  // these two are the progress
  vec3 ahead;
};

#ifdef LLVMPIPE
// It has no registers to free, and would copy each word for each thread.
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
  // Or the compiler would keep its copies instead of reading. A memory barrier would do, but lavapipe waits at those.
  spillIndex += uint(frame.zero);
  Spill spilled = spills[spillIndex];
  run.patchIndex = spilled.patchIndex;
  run.last = spilled.last;
  fitter.hairPatch = patches[spilled.patchIndex];
  fitter.segments = spilled.segments;
  fitter.next = spilled.next;
  fitter.strand = spilled.strand;
  fitter.window[2 * REACH] = spilled.ahead;
}
#endif
