#pragma once

#include "geometry/fields/triangle_mesh.hpp"
#include "geometry/textured_surface.hpp"

namespace ringlet {

// Coordinates in which a box is centred on the origin and has a diagonal of 1, so that tolerances need no units.
struct UnitSpace {
  explicit UnitSpace(const Box& box) : centre(box.centre()), scale(box.diagonal() > 0 ? box.diagonal() : 1) {}

  glm::vec3 enter(glm::vec3 point) const { return (point - centre) / scale; }
  glm::vec3 leave(glm::vec3 point) const { return centre + scale * point; }

  glm::vec3 centre;
  float scale;
};

Box boundsOf(const Surface& surface, std::span<const uint32_t> faces);

// The faces as a mesh in the unit space, fit for computing on: vertices in one place are welded, doubled faces dropped,
// a very dense surface is decimated, and long edges are split. No triangle spans two of the faces' `labels`, which
// are one a face of the surface, or none.
TriangleMesh remesh(const TexturedSurface& textured, std::span<const uint32_t> faces, const UnitSpace& space,
                    std::span<const uint32_t> labels);

}  // namespace ringlet
