// Yuksel 2020, section 5.3, after Sun and Zhao 2009: the rational quadratic Bezier curve of weight w that has the point
// at its middle. With x from -1 to 1, that is the parabola of weight 1 divided by  1 + (w - 1)(1 - x^2) / 2.

#include "../parabola.glsl"

CONSTANT int REACH = 1;

Knot fitKnot(Vec p[2 * REACH + 1]) {
  Corner c = cornerAt(p[REACH - 1], p[REACH], p[REACH + 1]);
  return isEnd(c) ? lineKnot(c) : parabolaKnot(c, Real(1), Real(1));
}

Jet rationalAt(Knot knot, Real x) {
  Real excess = isEnd(knot) ? Real(0) : curveParameter - Real(1);
  Real scale = Real(1) / (Real(1) + excess * (Real(1) - x) * (Real(1) + x) / Real(2));
  Jet jet = parabolaAt(knot, x, Real(1));
  jet.position *= scale;
  jet.velocity = (jet.velocity + excess * x * jet.position) * scale;
  jet.acceleration = (jet.acceleration + excess * (Real(2) * x * jet.velocity + jet.position)) * scale;
  return jet;
}

Jet evaluate(Knot from, Knot to, Real t) {
  Jet leaving = rationalAt(from, t);
  Jet arriving = rationalAt(to, t - Real(1));
  if (to.before == Real(0)) arriving = parabolaAt(to, Real(0), Real(0));  // between twins
  return blend(from, to, leaving, arriving, t);
}
