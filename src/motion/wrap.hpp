#pragma once

#include <glm/mat4x4.hpp>

#include "geometry/mesh_place.hpp"
#include "ringlet/strands.hpp"

namespace ringlet {

// A wrap deformer: every point of some strands follows the nearest place on a surface. Hair that was traced over cards
// thus bends as they do, with whatever bones the artist gave them.
class Wrap {
 public:
  // The surface is at rest, and has triangles.
  Wrap(const Strands& strands, const Mesh& surface);

  // The motion of the roots as one rigid body, and what is left over. Styles and the simulation turn with the first.
  struct Moved {
    glm::mat4 placement{1.f};
    std::vector<glm::vec3> points;  // before the placement
    bool bends = false;             // whether they differ from those at rest by enough to be seen
  };
  Moved at(std::span<const glm::vec3> positions) const;

 private:
  std::vector<glm::vec3> points_;
  std::vector<MeshPlace> places_;  // one for each point
  std::vector<glm::vec3> restPlaces_;
  std::vector<uint32_t> anchors_;  // some of the surface's vertices round the roots
  std::vector<glm::dvec3> restAnchors_;
  float stillness_;
};

}  // namespace ringlet
