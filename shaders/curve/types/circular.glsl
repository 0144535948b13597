// Yuksel 2020, section 4.2: the circle through three points. Its arcs reach up to a full turn.

#include "../conic_fit.glsl"

CONSTANT int REACH = 1;

// The angle of (x, y), for y > 0.
Real angleOf(Real x, Real y) {
  const Real halfTurn = Real(3.141592653589793);
  Real small = arcTangent(min(abs(x), y) / max(abs(x), y));
  Real acute = y > abs(x) ? halfTurn / Real(2) - small : small;
  return x < Real(0) ? halfTurn - acute : acute;
}

Knot fitKnot(Vec p[2 * REACH + 1]) {
  Corner c = cornerAt(p[REACH - 1], p[REACH], p[REACH + 1]);
  if (isEnd(c)) return endKnot(c);

  // No circle passes through a fold-back. The flat ellipse turns round at the point instead.
  if (c.uw > Real(0) && c.area < Real(1e-5) * c.uw) {
    Real shorter = ellipseTangent(c, 12);
    return conicKnot(c, c.uu < c.ww ? shorter : Real(1), c.uu < c.ww ? Real(1) : shorter);
  }

  // An arc is twice the triangle's angle at the opposite point.
  Real scale = Real(1) / max(dot(c.u, c.u), dot(c.w, c.w));
  Real atPrevious = dot(c.u, c.u - c.w) * scale;
  Real atNext = dot(c.w, c.w - c.u) * scale;
  Knot knot;
  knot.point = c.point;
  knot.a = (c.uu * c.w - c.ww * c.u) / (Real(2) * c.area);
  knot.b = (c.ww * atPrevious / c.area * c.u + c.uu * atNext / c.area * c.w) / (Real(2) * c.area);
  knot.before = Real(2) * angleOf(atNext, c.area);
  knot.after = Real(2) * angleOf(atPrevious, c.area);
  return knot;
}

// Doubles a quarter of the angle twice, since the short polynomials end at a right angle.
Jet circleAt(Knot knot, Real phi, Real rate) {
  Real s = sine(phi / Real(4));
  Real halfSine = Real(2) * s * (Real(1) - oneMinusCos(phi / Real(4)));
  Real halfCosine = Real(1) - Real(2) * s * s;
  return conicJet(knot, Real(2) * halfSine * halfCosine, Real(2) * halfSine * halfSine, rate);
}

Jet evaluate(Knot from, Knot to, Real t) {
  Jet leaving = circleAt(from, from.after * t, from.after);
  return blend(from, to, leaving, circleAt(to, to.before * (t - Real(1)), to.before), t);
}
