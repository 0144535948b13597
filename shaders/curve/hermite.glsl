// A cubic from the slopes at its two ends. A knot keeps its slope in `a`, and the interval on each side.

#include "interval.glsl"

Jet evaluate(Knot from, Knot to, Real t) {
  Vec chord = to.point - from.point;
  bool alone = from.before == Real(0) && to.after == Real(0);  // two points give an even line, whatever their slopes
  Vec c1 = alone ? chord : from.a * from.after;
  Vec c3 = c1 + (alone ? chord : to.a * to.before) - Real(2) * chord;
  Vec c2 = chord - c1 - c3;
  Jet jet;
  jet.position = from.point + t * (c1 + t * (c2 + t * c3));
  jet.velocity = c1 + t * (Real(2) * c2 + Real(3) * t * c3);
  jet.acceleration = Real(2) * c2 + Real(6) * t * c3;
  return jet;
}
