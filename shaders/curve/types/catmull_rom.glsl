// Catmull-Rom with knots spaced by distance^alpha (Yuksel, Schaefer and Keyser 2011), in Hermite form: the slope at a
// point is that of the parabola through it and its neighbours.

#include "../hermite.glsl"

CONSTANT int REACH = 1;

Knot fitKnot(Vec p[2 * REACH + 1]) {
  Vec incoming = p[REACH] - p[REACH - 1];
  Vec outgoing = p[REACH + 1] - p[REACH];
  Knot knot = spacedKnot(p[REACH], incoming, outgoing, curveParameter);

  // At an end, the mirrored phantom point leaves the slope of the one chord.
  Real sum = max(knot.before + knot.after, Real(1e-30));
  Real ratio = knot.before == Real(0) || knot.after == Real(0) ? Real(1) : knot.after / knot.before;
  knot.a = incoming * (ratio / sum) + outgoing / (ratio * sum);
  return knot;
}
