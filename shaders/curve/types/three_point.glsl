// Ogniewski's three-point spline, recursive form (sections 3 and 7.2.1): knots are spaced by distance^beta, and the
// slope at a point is that of the chord that arrives there, so a segment needs no later point.

#include "../hermite.glsl"

CONSTANT int REACH = 1;

Knot fitKnot(Vec p[2 * REACH + 1]) {
  Vec incoming = p[REACH] - p[REACH - 1];
  Vec outgoing = p[REACH + 1] - p[REACH];
  Knot knot = spacedKnot(p[REACH], incoming, outgoing, curveParameter);
  knot.a = orMirrored(incoming, outgoing) / max(knot.before > Real(0) ? knot.before : knot.after, Real(1e-30));
  return knot;
}
