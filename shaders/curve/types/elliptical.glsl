// Yuksel 2020, section 4.3: the ellipse with one axis ending at the point, and the other at its farther neighbour.

#include "../conic.glsl"

CONSTANT int REACH = 1;

// On straight, evenly spaced points the root of ellipseTangent is double, and rounding throws Newton's method about.
// Near there its equation is a quadratic in e = 1 - s whose coefficients hardly depend on s:
// (2 s^2 + k) e^2 + 2 (1 + d) s k e = (1 - n) k^2, with k = 1 + s^2.
Real evenRunTangent(Corner c) {
  Real s = Real(1);
  for (int i = 0; i < (IS_FLOAT ? 5 : 14); ++i) {
    Real k = Real(1) + s * s;
    Real linear = max(Real(1) + c.uw, Real(0)) * s * k;
    Real constant = abs(c.uu - c.ww) * k * k;
    s = Real(1) - constant / max(linear + sqrt(linear * linear + (Real(2) * s * s + k) * constant), Real(1e-30));
  }
  return s;
}

Knot fitKnot(Vec p[2 * REACH + 1]) {
  Corner c = cornerAt(p[REACH - 1], p[REACH], p[REACH + 1]);
  if (isEnd(c)) return endKnot(c);
  Real shorter = c.uw < Real(-0.95) ? evenRunTangent(c) : ellipseTangent(c, 12);
  return conicKnot(c, c.uu < c.ww ? shorter : Real(1), c.uu < c.ww ? Real(1) : shorter);
}
