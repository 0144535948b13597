#pragma once

#include <glm/gtc/quaternion.hpp>
#include <span>

#include "ringlet/mesh.hpp"

namespace ringlet {

// How a deforming mesh has turned, at some of its vertices. Each triangle has the rotation that best fits its
// deformation, and each vertex the mean of its triangles', on both sides of any seam.
class Skin {
 public:
  Skin() = default;
  Skin(const Mesh& rest, std::span<const uint32_t> vertices);

  // The turn at each of those vertices, when the mesh has these positions.
  std::vector<glm::quat> turnsAt(std::span<const glm::vec3> positions) const;

 private:
  struct Face {
    glm::uvec3 corners;
    glm::uvec3 sums;          // where each corner's mean is summed
    glm::mat2 edgesFromAxes;  // its two tangent axes at rest, as sums of its two edges
    glm::quat axesFromRest;
    float weight;
  };

  std::vector<uint32_t> sumOfVertex_;  // vertices in one place share a sum; sum 0 takes what nobody asked for
  std::vector<Face> faces_;
};

}  // namespace ringlet
