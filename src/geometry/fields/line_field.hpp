#pragma once

#include <glm/mat3x3.hpp>

#include "geometry/fields/diffusion.hpp"

// Line fields: directions on a surface that have no sign. Lines are added and blurred as the tensors d d^T, in which
// opposite directions agree and perpendicular ones cancel.
namespace ringlet {

struct Line {
  glm::vec3 direction{0.f};  // of unit length, or zero
  float strength = 0;
};

inline glm::mat3 tensorOf(const Line& line) {
  return glm::outerProduct(line.strength * line.direction, line.direction);
}

// The tensor's main axis within the plane of a unit normal. Its strength is the difference of the two eigenvalues.
Line mainLine(const glm::mat3& tensor, glm::vec3 normal);

// For each triangle, the way in which the surface round it is long, as along a ribbon, a tube or a spike. The strength
// is 0 where the surface reaches `radius` in all directions or merely ends, and nears 1 where it is much narrower.
std::vector<Line> elongation(const TriangleMesh& mesh, float radius);

// For each triangle, the way that the grooves near it run. The strength is their bend, in radians for each unit of
// length across them, and is less where they cross.
std::vector<Line> grooves(const TriangleMesh& mesh, const Diffusion& diffusion);

}  // namespace ringlet
