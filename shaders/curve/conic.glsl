// Segments that blend two conics, each with arcs of at most a right angle.

#include "conic_fit.glsl"

Jet conicAt(Knot knot, Real phi, Real rate) { return conicJet(knot, sine(phi), oneMinusCos(phi), rate); }

Jet evaluate(Knot from, Knot to, Real t) {
  return blend(from, to, conicAt(from, from.after * t, from.after), conicAt(to, to.before * (t - Real(1)), to.before),
               t);
}
