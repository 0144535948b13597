// Fits a strand's knots one after another from a sliding window of control points, each of which is grown once. The
// window is first filled by the same loop that slides it, since a second call of the growing code would cost registers.

#include "curve.glsl"
#include "run.glsl"
#include "source.glsl"

struct Fitter {
  PackedStyle style;
  PackedPatch hairPatch;
  Strand strand;
  int segments;
  int next;  // the control point to be grown next
  bool begun;
  vec3 window[2 * REACH + 1];
  Knot from;  // the ends of the segment last fitted
  Knot to;
  vec3 shift;  // from the knot last fitted to where it was in the last frame; zero unless the groom is DEFORMING
};

Fitter fitterAt(Run run, int knot) {
  Fitter fitter;
  fitter.style = GROOM(run.groom).style;
  fitter.hairPatch = fetchPatch(run.patchIndex);
  fitter.strand = strandOf(fitter.style, fitter.hairPatch, run.index);
  fitter.segments = int(run.segments);
  fitter.next = knot - REACH;
  fitter.begun = false;
  for (int i = 0; i <= 2 * REACH; ++i) fitter.window[i] = vec3(0.0);
  fitter.to = Knot(vec3(0.0), vec3(0.0), vec3(0.0), 0.0, 0.0);
  fitter.shift = vec3(0.0);
  return fitter;
}

// An index past either end wraps round a closed strand, and stops at the end of an open one.
uint keptIndex(Fitter fitter, int index) {
  int segments = fitter.segments;
  int wrapped = (index + (REACH + 1) * segments) % max(segments, 1);
  return uint(isClosed(fitter.strand) ? wrapped : clamp(index, 0, segments));
}

void slide(inout Fitter fitter) {
  int index = fitter.next++;
  vec3 point =
      controlPoint(fitter.style, fitter.hairPatch, fitter.strand, keptIndex(fitter, index), uint(fitter.segments));

  // An end is known by its repeated point. That is copied, since growing it twice need not give the same bits.
  bool repeats = fitter.begun && !isClosed(fitter.strand) && (index <= 0 || index > fitter.segments);
  if (repeats) point = fitter.window[2 * REACH];
  for (int i = 0; i < 2 * REACH; ++i) fitter.window[i] = fitter.window[i + 1];
  fitter.window[2 * REACH] = point;
  fitter.begun = true;
}

// Knots and segments are asked for in order, from the one that the fitter was made for.
Knot knotOf(inout Fitter fitter, int knot) {
  do {
    slide(fitter);
  } while (fitter.next <= knot + REACH);
#if DEFORMING
  uint index = keptIndex(fitter, fitter.next - 1 - REACH);
  readsLastFrame = true;
  fitter.shift = pathPoint(fitter.style, fitter.hairPatch, fitter.strand, index, uint(fitter.segments));
  readsLastFrame = false;
  fitter.shift -= pathPoint(fitter.style, fitter.hairPatch, fitter.strand, index, uint(fitter.segments));
#endif
  return fitKnot(fitter.window);
}

void fitNextKnot(inout Fitter fitter, int segment) {
  fitter.from = fitter.to;
  fitter.to = knotOf(fitter, segment);
}

// The first segment needs two knots, and each later one needs one more.
bool isFitted(Fitter fitter, int segment) { return fitter.next > segment + 1 + REACH; }

void fitSegment(inout Fitter fitter, int segment) {
  do {
    fitNextKnot(fitter, segment);
  } while (!isFitted(fitter, segment));
}
