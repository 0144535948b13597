// Fits a strand's knots one after another, growing each control point once. Starting up goes round the same loops: given
// a second copy of the growing code, a compiler keeps the terms that the two share in registers.

#include "curve.glsl"
#include "run.glsl"
#include "source.glsl"

struct Fitter {
  PackedStyle style;
  PackedPatch home;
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
  fitter.home = patches[run.home];
  fitter.strand = strandOf(fitter.style, fitter.home, run.index);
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
  vec3 point = controlPoint(fitter.style, fitter.home, fitter.strand, kept, uint(fitter.segments));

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
