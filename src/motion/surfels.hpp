#pragma once

#include "geometry/mesh_place.hpp"

namespace ringlet {

// A small piece of a solid's surface.
struct Surfel {
  glm::vec3 position;
  glm::vec3 normal;  // outwards
};

// Places about `spacing` apart all over a solid, each with its corners anticlockwise from outside. Their number follows
// the solid's area, not its triangles. Inside is what it is for a Collider, so buried faces and lone sheets get none.
std::vector<MeshPlace> outerPlaces(const Mesh& mesh, float spacing);

// The surface at those places, when the mesh has these positions.
void surfelsAt(std::span<const MeshPlace> places, std::span<const glm::vec3> positions, std::vector<Surfel>& surfels);

}  // namespace ringlet
