#pragma once

#include <glm/vec3.hpp>
#include <glm/vec4.hpp>
#include <span>
#include <vector>

namespace ringlet::io {

// A free-form curve of an OBJ or Alembic file, but for its control points.
struct NurbsCurve {
  enum class Basis { BSpline, Bezier, Other };

  Basis basis = Basis::Other;
  bool isRational = false;
  size_t degree = 0;
  double from = 0, to = 0;         // the stretch of the parameter that is meant
  std::vector<double> parameters;  // a B-spline's knots, or the ends of a Bezier's spans; even ones if empty
  uint32_t line = 0;
};

// Points on the curve, from end to end and close enough for any spline through them to follow it. The fourth
// coordinate of a control point is its weight. None if the degree, knots and points do not make a curve.
// Eight samples take a quarter turn in steps of about 11 degrees.
std::vector<glm::vec3> sampleNurbs(const NurbsCurve& curve, std::span<const glm::vec4> controls,
                                   int samplesPerSpan = 8);

}  // namespace ringlet::io
