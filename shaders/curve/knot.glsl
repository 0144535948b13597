// A control point with what its curve type has fitted there. A segment is known from the knots at its two ends.
// The C2 class keeps its function in a and b, and the range of that function's parameter on each side; the polynomial
// types keep two derivatives, and the knot interval on each side. The side past an end, or towards a repeat, has 0.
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
