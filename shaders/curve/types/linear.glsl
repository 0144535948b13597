// The control polygon.

CONSTANT int REACH = 0;

Knot fitKnot(Vec p[2 * REACH + 1]) {
  Knot knot;
  knot.point = p[REACH];
  knot.a = Vec(0);
  knot.b = Vec(0);
  knot.before = Real(1);
  knot.after = Real(1);
  return knot;
}

Jet evaluate(Knot from, Knot to, Real t) {
  Jet jet;
  jet.velocity = to.point - from.point;
  jet.position = from.point + t * jet.velocity;
  jet.acceleration = Vec(0);
  return jet;
}
