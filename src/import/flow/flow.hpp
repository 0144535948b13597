#pragma once

#include "geometry/mesh_distance.hpp"
#include "import/hair_surface.hpp"
#include "import/root_rule.hpp"

namespace ringlet {

// What is known besides the hair itself. The meshes are in the file's coordinates, and may be empty.
struct FlowClues {
  glm::vec3 up;
  const MeshDistance& solids;
  const MeshDistance& namedRoots;
};

// Which way hair runs over a surface.
struct Flow {
  std::vector<glm::mat3> lines;    // at each vertex: the smooth line field that strands follow
  std::vector<glm::vec3> tipward;  // in each triangle: a rough way from root to tip, the longer the surer
  RootRule rule;                   // the clue that adds most to `tipward`
};

Flow solveFlow(const HairSurface& hair, const FlowClues& clues);

}  // namespace ringlet
