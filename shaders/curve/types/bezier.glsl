// Yuksel 2020, section 4.1: the quadratic Bezier curve through three points that bends most at the middle one.

#include "../parabola.glsl"

CONSTANT int REACH = 1;

Knot fitKnot(Vec p[2 * REACH + 1]) {
  Corner c = cornerAt(p[REACH - 1], p[REACH], p[REACH + 1]);
  if (isEnd(c)) return lineKnot(c);

  // The longer side has range 1. The shorter has the root in (0, 1] of s^3 + d s (s - 1) - n, which says that a and b
  // are perpendicular: the point is the parabola's vertex.
  Real n = min(c.uu, c.ww);
  Real d = c.uw;
  Real cubeRoot = exp2(log2(n) / Real(3));
  Real s = d > Real(0) ? min(sqrt(d) + cubeRoot, Real(1)) : min(cubeRoot, n / max(-d, Real(1e-18)));
  for (int i = 0; i < (IS_FLOAT ? 6 : 8); ++i) {
    s -= (s * (s * s + d * (s - Real(1))) - n) / (Real(3) * s * s + d * (Real(2) * s - Real(1)));
  }
  return parabolaKnot(c, c.uu < c.ww ? s : Real(1), c.uu < c.ww ? Real(1) : s);
}

Jet evaluate(Knot from, Knot to, Real t) {
  Jet leaving = parabolaAt(from, from.after * t, from.after);
  return blend(from, to, leaving, parabolaAt(to, to.before * (t - Real(1)), to.before), t);
}
