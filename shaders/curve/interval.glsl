// The knot interval of a chord: its length to the power alpha, and zero for a repeated point.
Real intervalOf(Vec chord, Real alpha) {
  Real squared = dot(chord, chord);
  if (squared == Real(0)) return Real(0);
  if (alpha == Real(0)) return Real(1);
  if (alpha == Real(0.5)) return sqrt(sqrt(squared));
  if (alpha == Real(1)) return sqrt(squared);
  return pow(squared, alpha / Real(2));
}

// A knot between two chords, with its intervals set and its derivatives still zero.
Knot spacedKnot(Vec point, Vec incoming, Vec outgoing, Real alpha) {
  Knot knot;
  knot.point = point;
  knot.a = Vec(0);
  knot.b = Vec(0);
  knot.before = intervalOf(incoming, alpha);
  knot.after = intervalOf(outgoing, alpha);
  return knot;
}

// Past an end a chord is zero, and a mirrored phantom point puts the chord from the other side in its place.
Vec orMirrored(Vec chord, Vec mirrored) { return dot(chord, chord) == Real(0) ? mirrored : chord; }
