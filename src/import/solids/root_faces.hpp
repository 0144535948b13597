#pragma once

#include "geometry/edge_place.hpp"
#include "geometry/surface.hpp"

namespace ringlet {

// The faces that a file marks as roots. They are found by place, since one scalp may lie under many locks, or be
// split from them by a seam.
class RootFaces {
 public:
  RootFaces() = default;
  explicit RootFaces(Surface faces);

  bool hasEdge(glm::vec3 a, glm::vec3 b) const { return !edgesAt(a, b).empty(); }

  // Moves the inner vertices of a solid's root layer, whose rim is exact, to the matching corners of the root faces.
  // Returns false, having moved nothing, unless the root faces have the layer's layout.
  bool place(std::span<const Quad> layer, std::vector<glm::vec3>& positions) const;

 private:
  struct Edge {
    EdgePlace place;
    uint32_t face;
    uint32_t corner;  // within the face
  };

  std::span<const Edge> edgesAt(glm::vec3 a, glm::vec3 b) const;
  std::vector<glm::vec3> cornersFrom(const Edge& edge, glm::vec3 first) const;

  Surface faces_;
  std::vector<Edge> edges_;  // sorted by place
};

}  // namespace ringlet
