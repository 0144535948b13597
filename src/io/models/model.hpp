#pragma once

#include <map>

#include "io/nodes/nodes.hpp"

namespace ringlet::io {

// The polygons of a file that has many meshes, all in the world's coordinates.
class Model {
 public:
  struct Corner {
    uint32_t vertex;
    glm::vec2 uv;      // zero if there is none
    glm::vec3 normal;  // likewise; of any length
  };

  TexturedSurface textured{.materials = {{}}};  // material 0 is unpainted
  std::vector<FaceSet> sets;

  // Returns the number of the first. `colours` are sRGB, and optional.
  uint32_t addVertices(std::span<const glm::vec3> positions, std::span<const glm::vec3> colours = {});

  // The number of the set that has these names, which is added if it is new.
  size_t setNamed(const std::string& object, const std::string& group, const std::string& material);

  // Leaves out a face that has fewer than three distinct corners.
  void addFace(std::span<const Corner> corners, size_t set, uint32_t material);

  // Call it after the last face. Throws Error for a vertex that is not finite, or absurdly far out.
  void finish(const Source& source);

  // All the faces as one solid.
  Mesh asMesh() const;

 private:
  std::map<std::array<std::string, 3>, size_t> setOfNames_;
};

// Adds the model's hair and solids to the maker's reading, with their parts, as those of an OBJ file are added. If
// there are strands, they are the hair, and the faces are solid unless the user says otherwise.
ImportedSurface addModelNodes(const NodeMaker& maker, const Model& model, Strands strands);

}  // namespace ringlet::io
