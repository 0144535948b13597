// The cardinal spline: the slope at a point is the tension times the step from the point before to the point after.

#include "../hermite.glsl"

CONSTANT int REACH = 1;

Knot fitKnot(Vec p[2 * REACH + 1]) {
  Vec incoming = p[REACH] - p[REACH - 1];
  Vec outgoing = p[REACH + 1] - p[REACH];
  Knot knot = spacedKnot(p[REACH], incoming, outgoing, Real(0));
  knot.a = curveParameter * (orMirrored(incoming, outgoing) + orMirrored(outgoing, incoming));
  return knot;
}
