#pragma once

#include <glm/vec3.hpp>
#include <vector>

namespace ringlet {

// A solid surface: a head, a body, a prop.
struct Mesh {
  std::vector<glm::vec3> positions;
  std::vector<glm::uvec3> triangles;

  bool empty() const { return triangles.empty(); }
};

}  // namespace ringlet
