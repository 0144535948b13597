#pragma once

#include <glm/glm.hpp>

namespace ringlet::curve {

// A place on a curve, with its first two derivatives by the parameter that was asked for.
template <int D, class Real>
struct Sample {
  glm::vec<D, Real> position{0};
  glm::vec<D, Real> velocity{0};
  glm::vec<D, Real> acceleration{0};
};

// One over the radius of the turn. In 2D it is signed: positive from x towards y. Zero where the velocity is zero.
template <int D, class Real>
requires(D == 2 || D == 3) Real curvature(const Sample<D, Real>& sample) {
  const glm::vec<D, double> velocity(sample.velocity);
  const double speedSquared = dot(velocity, velocity);
  if (speedSquared == 0) return 0;
  const auto tangent = normalize(velocity);
  const auto bend = glm::vec<D, double>(sample.acceleration) / speedSquared;
  if constexpr (D == 2) {
    return static_cast<Real>(tangent.x * bend.y - tangent.y * bend.x);
  } else {
    return static_cast<Real>(glm::length(cross(tangent, bend)));
  }
}

}  // namespace ringlet::curve
