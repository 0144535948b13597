// While a segment is drawn, what only growing needs waits in shared memory. That frees registers, so that a GPU keeps
// more threads in flight. On RDNA2, more than 16 words a thread would limit them instead.

#include "../strand/fitter.glsl"

struct Aside {
  Strand strand;
  uint home;
  uint last;
  int segments;
  int next;  // these two are the progress
  vec3 ahead;
};

#ifdef LLVMPIPE
// It has no registers to free, and would copy each word for each thread.
void setAside(Run run, Fitter fitter) {}
void setProgressAside(Fitter fitter) {}
void takeBack(inout Run run, inout Fitter fitter) {}
#else
shared Aside asides[GROUP];
uint asideIndex = gl_LocalInvocationIndex;

void setAside(Run run, Fitter fitter) {
  asides[asideIndex] = Aside(fitter.strand, run.home, run.last, fitter.segments, fitter.next, fitter.window[2 * REACH]);
}

void setProgressAside(Fitter fitter) {
  asides[asideIndex].ahead = fitter.window[2 * REACH];
  asides[asideIndex].next = fitter.next;
}

void takeBack(inout Run run, inout Fitter fitter) {
  // Or the compiler would keep its copies instead of reading. A memory barrier would do, but lavapipe waits at those.
  asideIndex += uint(frame.zero);
  Aside aside = asides[asideIndex];
  run.home = aside.home;
  run.last = aside.last;
  fitter.home = patches[aside.home];
  fitter.segments = aside.segments;
  fitter.next = aside.next;
  fitter.strand = aside.strand;
  fitter.window[2 * REACH] = aside.ahead;
}
#endif
