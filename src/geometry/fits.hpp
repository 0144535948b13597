#pragma once

#include <glm/mat4x4.hpp>
#include <glm/vec3.hpp>
#include <optional>
#include <span>

// Least-squares fits to points.
namespace ringlet {

struct Sphere {
  glm::dvec3 centre;
  double radius;
};

// Nothing if the points lie in one plane, since many spheres then fit as well.
std::optional<Sphere> fitSphere(std::span<const glm::dvec3> points);

// The unit direction in which the points spread least: the normal of the plane that fits them best.
glm::dvec3 thinnestDirection(std::span<const glm::dvec3> points);

// The rotation, even scale and shift that take each of the points nearest to its target. Only a shift if they are all
// in one place.
glm::dmat4 fitSimilarity(std::span<const glm::dvec3> points, std::span<const glm::dvec3> targets);

}  // namespace ringlet
