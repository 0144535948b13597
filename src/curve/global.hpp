#pragma once

#include "ringlet/curve/spline.hpp"

// The types in which every knot depends on every point. curve::fit and curve::evaluate are the way to use them.
namespace ringlet::curve {

// Knots of a Hermite cubic, one for each point.
std::vector<Knot<double>> fitNatural(std::span<const glm::dvec3> points, bool closed);

// Knots as the type `bezier` keeps them, one for each point. Throws std::invalid_argument if no plane holds the points.
std::vector<Knot<double>> fitKappa(std::span<const glm::dvec3> points, bool closed);

}  // namespace ringlet::curve
