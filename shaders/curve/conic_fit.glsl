// Circles and ellipses through three points, as  point + a sin(phi) + b (1 - cos(phi)),  phi from -before to after.
// The form needs no centre, which runs off to infinity on nearly straight hair.

#include "corner.glsl"

// At an end the function is the straight line to the one neighbour: an arc too short to bend.
Knot endKnot(Corner c) {
  const Real angle = Real(IS_FLOAT ? 1e-4 : 1e-9);
  Knot knot;
  knot.point = c.point;
  knot.a = (c.w - c.u) / angle;
  knot.b = Vec(0);
  knot.before = c.uu > c.ww ? angle : Real(0);
  knot.after = c.ww > c.uu ? angle : Real(0);
  return knot;
}

// From the tangents of half the angle on each side, both at most 1.
Knot conicKnot(Corner c, Real tanBefore, Real tanAfter) {
  Real scale = Real(0.5) / (tanBefore * tanAfter * (tanBefore + tanAfter));
  Vec u = c.u * ((Real(1) + tanBefore * tanBefore) * tanAfter * scale);
  Vec w = c.w * ((Real(1) + tanAfter * tanAfter) * tanBefore * scale);
  Knot knot;
  knot.point = c.point;
  knot.a = tanBefore * w - tanAfter * u;
  knot.b = u + w;
  knot.before = Real(2) * arcTangent(tanBefore);
  knot.after = Real(2) * arcTangent(tanAfter);
  return knot;
}

// On the ellipse the longer side spans a right angle. This is the half-angle tangent of the shorter: the root in (0, 1]
// of 4 s^3 + 2 d s (s - 1)(1 + s^2) - n (1 + s^2)^2, which says that a and b are perpendicular.
Real ellipseTangent(Corner c, int steps) {
  Real n = min(c.uu, c.ww);
  Real d = c.uw;
  Real cubeRoot = exp2(log2(n / Real(4)) / Real(3));
  Real s = d > Real(0) ? sqrt(d / Real(2)) + Real(0.75) * cubeRoot : min(cubeRoot, n / max(Real(-2) * d, Real(1e-18)));

  // The early exit also keeps the loop rolled, so that threads with no ellipse among them go round once at most.
  Real change;
  do {
    s = min(s, Real(1));
    Real ss = s * s;
    Real k = Real(1) + ss;
    Real value = Real(4) * s * ss + k * (Real(2) * d * (ss - s) - n * k);
    Real slope =
        Real(12) * ss + Real(2) * d * ((Real(4) * s - Real(3)) * ss + Real(2) * s - Real(1)) - Real(4) * n * s * k;
    change = slope > Real(0) ? value / slope : Real(0);
    s -= change;
  } while (--steps > 0 && change != Real(0));
  return min(s, Real(1));
}

// The conic where the angle has the sine s and the versine v, and changes at `rate` with t.
Jet conicJet(Knot knot, Real s, Real v, Real rate) {
  Jet jet;
  jet.position = knot.a * s + knot.b * v;
  jet.velocity = knot.a * (rate - rate * v) + knot.b * (rate * s);
  jet.acceleration = (knot.b * (Real(1) - v) - knot.a * s) * (rate * rate);
  return jet;
}
