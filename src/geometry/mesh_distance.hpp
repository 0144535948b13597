#pragma once

#include <array>
#include <limits>

#include "geometry/mesh.hpp"
#include "ringlet/box.hpp"

namespace ringlet {

// How far points are from a mesh's triangles, in logarithmic time.
class MeshDistance {
 public:
  MeshDistance() = default;
  explicit MeshDistance(const Mesh& mesh);

  bool empty() const { return triangles_.empty(); }
  // Never negative, even inside the mesh. Gives `reach` if nothing is nearer; a short reach is much quicker.
  float to(glm::vec3 point, float reach = std::numeric_limits<float>::max()) const;
  // The number that the nearest triangle has in the mesh, which must have one.
  uint32_t nearestTriangle(glm::vec3 point) const;
  // How far a ray of unit direction goes before it meets either side of a triangle, or `reach` if it gets that far.
  float along(glm::vec3 origin, glm::vec3 direction, float reach) const;

 private:
  struct Triangle {
    std::array<glm::vec3, 3> corners;
    uint32_t number;
  };

  struct Nearest {
    float distance;
    uint32_t triangle = 0;
  };

  void build(size_t first, size_t end);
  void search(size_t first, size_t end, glm::vec3 point, Nearest& nearest) const;
  void cast(size_t first, size_t end, glm::vec3 origin, glm::vec3 direction, float& nearest) const;

  // A balanced tree with no links: each range's middle triangle is its node, and that node's box bounds the range.
  std::vector<Triangle> triangles_;
  std::vector<Box> boxes_;
};

}  // namespace ringlet
