// Trigonometry for angles up to a right angle, with an error relative to the result. GLSL promises neither that nor
// any accuracy for atan. The coefficients are minimax fits, good to 1e-7; double precision uses the library instead.

Real sine(Real angle) {
  if (!IS_FLOAT) return sin(angle);
  Real x = angle * angle;
  Real tail = Real(0.00833306625) + x * (Real(-0.000198096029) + x * Real(2.60578056e-06));
  return angle + angle * x * (Real(-0.166666596) + x * tail);
}

// Subtracting would lose every digit of a small angle's result.
Real oneMinusCos(Real angle) {
  if (!IS_FLOAT) return Real(2) * sin(angle / Real(2)) * sin(angle / Real(2));
  Real x = angle * angle;
  Real tail = Real(0.0013888675) + x * (Real(-2.47757435e-05) + x * Real(2.63171479e-07));
  return x * (Real(0.5) + x * (Real(-0.0416666611) + x * tail));
}

// For a tangent from 0 to 1.
Real arcTangent(Real tangent) {
  if (!IS_FLOAT) return atan(tangent);
  Real x = tangent * tangent;
  Real tail = Real(0.0996846269) + x * (Real(-0.0602029629) + x * (Real(0.0247339324) + x * Real(-0.00482249446)));
  return tangent + tangent * x * (Real(-0.333323916) + x * (Real(0.199742136) + x * (Real(-0.140413245) + x * tail)));
}
