#include "trigonometry.glsl"

// The Hanning window cos^2(j pi / 2 size), with the alternating sign of a sinc's slope at the whole numbers.
Real sincWeight(int j, Real size) {
  Real root = sine(Real(1.5707963267948966) * (size - Real(j)) / size);
  return j % 2 == 1 ? root * root : -root * root;
}
