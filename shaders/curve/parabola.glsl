// Quadratics through three points, as  point + a x + b x^2,  x from -before to after.

#include "corner.glsl"

// At an end the function is the straight line to the one neighbour.
Knot lineKnot(Corner c) {
  Knot knot;
  knot.point = c.point;
  knot.a = c.w - c.u;
  knot.b = Vec(0);
  knot.before = c.uu > c.ww ? Real(1) : Real(0);
  knot.after = c.ww > c.uu ? Real(1) : Real(0);
  return knot;
}

Knot parabolaKnot(Corner c, Real before, Real after) {
  Vec u = c.u / (before * (before + after));
  Vec w = c.w / (after * (before + after));
  Knot knot;
  knot.point = c.point;
  knot.a = before * w - after * u;
  knot.b = u + w;
  knot.before = before;
  knot.after = after;
  return knot;
}

// The quadratic at x, which changes at `rate` with t.
Jet parabolaAt(Knot knot, Real x, Real rate) {
  Jet jet;
  jet.position = x * (knot.a + x * knot.b);
  jet.velocity = rate * (knot.a + Real(2) * x * knot.b);
  jet.acceleration = Real(2) * rate * rate * knot.b;
  return jet;
}
