// The knot interval of a chord: its length to the power alpha, and zero for a repeated point.
Real intervalOf(Vec chord, Real alpha) {
  Real squared = dot(chord, chord);
  if (squared == Real(0)) return Real(0);
  if (alpha == Real(0)) return Real(1);
  if (alpha == Real(0.5)) return sqrt(sqrt(squared));
  if (alpha == Real(1)) return sqrt(squared);
  return pow(squared, alpha / Real(2));
}
