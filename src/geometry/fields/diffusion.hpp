#pragma once

#include <glm/mat3x3.hpp>
#include <memory>
#include <optional>

#include "geometry/fields/triangle_mesh.hpp"

namespace ringlet {

// Blurs values along a surface, never across the gaps in it: one implicit step of the heat equation, factorised once.
// Refers to the mesh, which must outlive it.
class Diffusion {
 public:
  // Each piece has its own radius, over which a value's influence falls by a factor of e.
  Diffusion(const TriangleMesh& mesh, std::span<const float> radii);
  ~Diffusion();

  // Both give one value a vertex.
  std::vector<glm::vec3> blurredPositions() const;
  std::vector<glm::mat3> blurred(std::span<const glm::mat3> symmetricOfTriangles) const;

 private:
  struct Solver;
  const TriangleMesh& mesh_;
  std::unique_ptr<Solver> solver_;
};

// Where diffusion along a graph's edges comes to rest: each vertex with no given value takes the mean of its
// neighbours. An edge that is listed twice counts twice. A vertex that no given value reaches gets zero.
std::vector<glm::vec3> harmonicFill(std::span<const glm::uvec2> edges, std::span<const std::optional<glm::vec3>> given);

}  // namespace ringlet
