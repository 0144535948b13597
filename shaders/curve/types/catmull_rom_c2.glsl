// The C2 Catmull-Rom curve (Yuksel, Schaefer and Keyser 2011, section 2): cubics through four points each, blended by
// quadratic B-splines. That is a quintic, so it is known from two derivatives at each knot, which five points give.

#include "../interval.glsl"

CONSTANT int REACH = 2;

Knot fitKnot(Vec p[2 * REACH + 1]) {
  Vec incoming = p[2] - p[1];
  Vec outgoing = p[3] - p[2];
  Knot knot = spacedKnot(p[2], incoming, outgoing, curveParameter);
  if (knot.before + knot.after == Real(0)) return knot;

  // The four chords. Those past an end are mirrored in it.
  Vec first = orMirrored(p[1] - p[0], incoming);
  Vec last = orMirrored(p[4] - p[3], outgoing);
  Vec e0 = knot.before == Real(0) ? last : first;
  Vec e1 = orMirrored(incoming, outgoing);
  Vec e2 = orMirrored(outgoing, incoming);
  Vec e3 = knot.after == Real(0) ? first : last;

  // Their intervals, in a unit that makes h1 + h2 = 1: third differences then stay in range at every scale.
  Real h1 = knot.before == Real(0) ? knot.after : knot.before;
  Real h2 = knot.after == Real(0) ? knot.before : knot.after;
  Real unit = h1 + h2;
  Real h0 = intervalOf(e0, curveParameter) / unit;
  Real h3 = intervalOf(e3, curveParameter) / unit;
  h1 /= unit;
  h2 /= unit;

  // Divided differences: the second at the knot, and the third of the cubic on each side.
  Vec second = e2 / h2 - e1 / h1;
  Vec thirdBefore = (second - (e1 / h1 - e0 / h0) / (h0 + h1)) / (Real(1) + h0);
  Vec thirdAfter = ((e3 / h3 - e2 / h2) / (h2 + h3) - second) / (Real(1) + h3);
  Vec third = h2 * thirdBefore + h1 * thirdAfter;
  knot.a = (e1 * (h2 / h1) + e2 * (h1 / h2) - third * (h1 * h2)) / unit;
  knot.b = Real(2) * (second + third * (h1 - h2) - (thirdAfter - thirdBefore) * (Real(2) * h1 * h2)) / unit / unit;
  return knot;
}

Jet evaluate(Knot from, Knot to, Real t) {
  Vec c1 = from.a * from.after;
  Vec c2 = from.b * from.after * (from.after / Real(2));

  // What the start's parabola leaves of the end's position, velocity and half acceleration.
  Vec r0 = (to.point - from.point) - c1 - c2;
  Vec r1 = to.a * to.before - c1 - Real(2) * c2;
  Vec r2 = to.b * to.before * (to.before / Real(2)) - c2;
  Vec c3 = Real(10) * r0 - Real(4) * r1 + r2;
  Vec c4 = Real(-15) * r0 + Real(7) * r1 - Real(2) * r2;
  Vec c5 = Real(6) * r0 - Real(3) * r1 + r2;

  Jet jet;
  jet.position = from.point + t * (c1 + t * (c2 + t * (c3 + t * (c4 + t * c5))));
  jet.velocity = c1 + t * (Real(2) * c2 + t * (Real(3) * c3 + t * (Real(4) * c4 + t * Real(5) * c5)));
  jet.acceleration = Real(2) * c2 + t * (Real(6) * c3 + t * (Real(12) * c4 + t * Real(20) * c5));
  return jet;
}
