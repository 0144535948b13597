// What the C2 class shares (Yuksel 2020, section 3): a segment blends the functions fitted at its two knots.

#include "trigonometry.glsl"

// At an open end, and at a repeated point, nothing is fitted on one side.
bool isEnd(Knot knot) { return knot.before == Real(0) || knot.after == Real(0); }

// Eq. 2. `leaving` and `arriving` are the two functions at t, each measured from its own knot's point.
Jet blend(Knot from, Knot to, Jet leaving, Jet arriving, Real t) {
  const Real quarterTurn = Real(1.5707963267948966);
  Real s = sine(quarterTurn * t);
  Real c = sine(quarterTurn * (Real(1) - t));

  // Next to an end, the other knot's function is taken whole.
  bool whole = isEnd(from) || isEnd(to);
  Real weight = isEnd(from) ? Real(1) : (whole ? Real(0) : s * s);
  Real slope = whole ? Real(0) : Real(2) * quarterTurn * s * c;
  Real bend = whole ? Real(0) : Real(2) * quarterTurn * quarterTurn * (c * c - s * s);

  Vec gap = (to.point - from.point) + arriving.position - leaving.position;
  Vec gapVelocity = arriving.velocity - leaving.velocity;
  Vec gapAcceleration = arriving.acceleration - leaving.acceleration;

  Jet jet;
  jet.position = from.point + (leaving.position + weight * gap);
  jet.velocity = leaving.velocity + weight * gapVelocity + slope * gap;
  jet.acceleration = leaving.acceleration + weight * gapAcceleration + Real(2) * slope * gapVelocity + bend * gap;
  return jet;
}
