#pragma once

#include "groom/skinning.hpp"
#include "motion/skin.hpp"

namespace ringlet {

// A shape's strands, or the guides that they are grown between, each tied to the place on a mesh nearest to its root.
class Binding {
 public:
  // The mesh is at rest, in the shape's space, and has triangles.
  Binding(const Shape& shape, const Mesh& skin);

  // What carries the hair when the mesh has these positions.
  Skinning at(std::span<const glm::vec3> positions) const;

 private:
  std::shared_ptr<const Roots> roots_;
  std::vector<uint32_t> vertices_;  // the mesh's number for each of the roots' vertices
  Skin skin_;
};

}  // namespace ringlet
