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
};

Fitter fitterAt(Run run, int knot) {
  Fitter fitter;
  fitter.style = grooms[run.groom].style;
  fitter.hairPatch = patches[run.patchIndex];
  fitter.strand = strandOf(fitter.style, fitter.hairPatch, run.index);
  fitter.segments = int(run.segments);
  fitter.next = knot - REACH;
  fitter.begun = false;
  for (int i = 0; i <= 2 * REACH; ++i) fitter.window[i] = vec3(0.0);
  fitter.to = Knot(vec3(0.0), vec3(0.0), vec3(0.0), 0.0, 0.0);
  return fitter;
}

void slide(inout Fitter fitter) {
  int index = fitter.next++;
  int wrapped = (index + (REACH + 1) * fitter.segments) % max(fitter.segments, 1);
  uint kept = uint(isClosed(fitter.strand) ? wrapped : clamp(index, 0, fitter.segments));
  vec3 point = controlPoint(fitter.style, fitter.hairPatch, fitter.strand, kept, uint(fitter.segments));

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
  return fitKnot(fitter.window);
}

void fitSegment(inout Fitter fitter, int segment) {
  do {
    fitter.from = fitter.to;
    fitter.to = knotOf(fitter, segment);
  } while (fitter.next <= segment + 1 + REACH);
}
