#pragma once

#include "import/chain_polylines.hpp"
#include "io/models/model.hpp"
#include "io/models/rig.hpp"

// The steps that the formats of rigged characters share.
namespace ringlet::io {

// What is drawn on one mesh of a rig. Each array is either empty or has a value for every vertex.
struct MeshSurface {
  std::string object, mesh, materialName;
  uint32_t material = 0;  // a place in Character::materials
  Polylines faces, lines;
  std::vector<glm::vec2> uvs;
  std::vector<glm::vec3> normals;
  std::vector<glm::vec3> colours;  // linear; they tint the material
};

struct Character {
  Rig rig;
  std::vector<MeshSurface> surfaces;  // one for each of the rig's meshes
  std::vector<Material> materials{{}};
  Claims claims;
  std::optional<glm::vec3> front;
  std::vector<std::string> warnings;
};

// The scene is the pose that the file's nodes have before any clip moves them.
Reading readingOf(Character character, const Source& source, const ReadOptions& options);
Mesh meshOf(const Character& character, const Source& source);

}  // namespace ringlet::io
