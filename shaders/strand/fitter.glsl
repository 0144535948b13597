// Fits a strand's knots one after another, growing each control point once.

#include "curve.glsl"
#include "run.glsl"
#include "source.glsl"

struct Fitter {
  PackedStyle style;
  PackedPatch home;
  Strand strand;
  int segments;
  int next;  // the control point to be grown next
  vec3 window[2 * REACH + 1];
};

void slide(inout Fitter fitter, bool isFirst) {
  int index = fitter.next++;
  int wrapped = (index + (REACH + 1) * fitter.segments) % max(fitter.segments, 1);
  uint kept = uint(fitter.strand.closed ? wrapped : clamp(index, 0, fitter.segments));
  vec3 point = controlPoint(fitter.style, fitter.home, fitter.strand, kept, uint(fitter.segments));

  // An end is known by its repeated point. That is copied, since growing it twice need not give the same bits.
  if (!isFirst && !fitter.strand.closed && (index <= 0 || index > fitter.segments)) point = fitter.window[2 * REACH];
  for (int i = 0; i < 2 * REACH; ++i) fitter.window[i] = fitter.window[i + 1];
  fitter.window[2 * REACH] = point;
}

Fitter fitterAt(Run run, int knot) {
  Fitter fitter;
  fitter.style = grooms[run.groom].style;
  fitter.home = patches[run.home];
  fitter.strand = strandOf(fitter.style, fitter.home, run.index);
  fitter.segments = int(run.segments);
  fitter.next = knot - REACH;
  for (int i = 0; i <= 2 * REACH; ++i) fitter.window[i] = vec3(0.0);
  for (int i = 0; i < 2 * REACH; ++i) slide(fitter, i == 0);
  return fitter;
}

Knot nextKnot(inout Fitter fitter) {
  slide(fitter, REACH == 0);
  return fitKnot(fitter.window);
}
