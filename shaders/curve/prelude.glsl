// What the curve types need from GLSL. Include this, define `const float curveParameter`, then include one of types/.
// src/curve/kernels.cpp gives the same names to C++.
//
// Each type defines
//   REACH                                   how many points on each side a knot depends on
//   Knot fitKnot(Vec p[2 * REACH + 1])      the knot at p[REACH]; past an open end, repeat the end point
//   Jet evaluate(Knot from, Knot to, Real t)

#define Real float
#define Vec vec3
#define CONSTANT const
// For a reach that follows the parameter. C++ learns the parameter only as it runs, and takes the largest.
#define REACH_OF(needed, largest) (needed)
const bool IS_FLOAT = true;

#include "knot.glsl"
