#pragma once

#include <glm/vec3.hpp>
#include <span>
#include <vector>

#include "ringlet/curve/type.hpp"

namespace ringlet::curve {

template <class RealType>
struct Structs {
  using Real = RealType;
  using Vec = glm::vec<3, Real>;
#include "ringlet/shaders/curve/knot.glsl"
};

// Real is float or double, here and below.
template <class Real>
using Knot = typename Structs<Real>::Knot;
template <class Real>
using Jet = typename Structs<Real>::Jet;

// Fits a curve through the points, and appends one knot for each.
template <class Real>
void fit(const Type& type, std::span<const glm::vec<3, Real>> points, bool closed, std::vector<Knot<Real>>& knots);

// The segment between two neighbouring knots, at t from 0 to 1.
template <class Real>
Jet<Real> evaluate(const Type& type, const Knot<Real>& from, const Knot<Real>& to, Real t);

}  // namespace ringlet::curve
