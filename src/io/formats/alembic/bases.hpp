#pragma once

#include "io/formats/alembic/sampler.hpp"
#include "ringlet/strands.hpp"

// From the control points of an Alembic curve, in any basis, to a strand and the curve type that draws it.
namespace ringlet::io::abc {

// The first and third bytes of `curveBasisAndType`. The second is 1 for closed curves.
enum class Degree : uint8_t { Cubic, Linear, Variable };
enum class Basis : uint8_t { None, Bezier, BSpline, CatmullRom, Hermite, Power };

struct Interpreted {
  std::string basis;  // as Ringlet names it; empty if the strands' points lie on the curve, and any type will do
  bool lostKnots = false;
};

// Takes one object's strands as the file has them. Closes those that are periodic, and takes out what is no point of a
// strand, such as handles. With `sample`, any that no curve type would draw truly become points on the curve instead.
Interpreted interpretCurves(const Sampler& sampler, const Property& geometry, bool sample, Strands& strands);

}  // namespace ringlet::io::abc
