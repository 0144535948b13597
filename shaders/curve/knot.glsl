// A control point with what its curve type has fitted there. A segment is known from the knots at its two ends.
// The C2 class keeps an arc in a and b, and the arc's angle on each side; the polynomial types keep two derivatives,
// and the knot interval on each side.
struct Knot {
  Vec point;
  Vec a;
  Vec b;
  Real before;
  Real after;
};

// A place on a curve, with its first two derivatives.
struct Jet {
  Vec position;
  Vec velocity;
  Vec acceleration;
};
