#pragma once

#include "io/caches/cache.hpp"

// From the control points of a cached curve, in any basis, to a strand and the curve type that draws it.
namespace ringlet::io {

struct Interpreted {
  std::string basis;  // as Ringlet names it; empty if the strands' points lie on the curve, and any type will do
  bool lostKnots = false;
};

// Takes one object's strands as the file has them. Closes those that are periodic, and takes out what is no point of a
// strand, such as handles. With `sample`, any that no curve type would draw truly become points on the curve instead.
Interpreted interpretCurves(const CurveForm& form, bool sample, Strands& strands);

}  // namespace ringlet::io
