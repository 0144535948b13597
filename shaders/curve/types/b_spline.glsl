// The uniform cubic B-spline. A knot keeps the control point, and the curve's two derivatives there; the curve itself
// passes a sixth of the second derivative away.

#include "../interval.glsl"

CONSTANT int REACH = 1;

Knot fitKnot(Vec p[2 * REACH + 1]) {
  Vec incoming = p[REACH] - p[REACH - 1];
  Vec outgoing = p[REACH + 1] - p[REACH];
  Knot knot = spacedKnot(p[REACH], incoming, outgoing, Real(0));
  knot.a = (orMirrored(outgoing, incoming) + orMirrored(incoming, outgoing)) / Real(2);
  knot.b = orMirrored(outgoing, incoming) - orMirrored(incoming, outgoing);
  return knot;
}

Jet evaluate(Knot from, Knot to, Real t) {
  Vec slope = from.a * from.after;
  Vec jerk = to.b - from.b;
  Jet jet;
  jet.position = from.point + (from.b / Real(6) + t * (slope + t * (from.b / Real(2) + t * jerk / Real(6))));
  jet.velocity = slope + t * (from.b + t * jerk / Real(2));
  jet.acceleration = from.b + t * jerk;
  return jet;
}
