#include "motion/binding.hpp"

#include <algorithm>

#include "geometry/mesh_distance.hpp"

namespace ringlet {
namespace {

std::vector<MeshPlace> placesOfRoots(const Strands& strands, const Mesh& mesh) {
  const MeshDistance surface(mesh);
  std::vector<MeshPlace> places;
  places.reserve(strands.size());
  for (size_t i = 0; i < strands.size(); ++i) {
    places.push_back(nearestPlace(mesh, surface, strands[i].empty() ? glm::vec3(0) : strands[i].front()));
  }
  return places;
}

std::vector<uint32_t> verticesOfPatch(const Shape& shape, const Patch& patch, std::span<const MeshPlace> places) {
  std::vector<uint32_t> vertices;
  for (const uint32_t strand : std::span(shape.storedOrder).subspan(patch.firstStrand, patch.strands)) {
    for (int i = 0; i < 3; ++i) vertices.push_back(places[strand].corners[i]);
  }
  std::ranges::sort(vertices);
  vertices.erase(std::unique(vertices.begin(), vertices.end()), vertices.end());
  return vertices;
}

}  // namespace

Binding::Binding(const Shape& shape, const Mesh& skin) {
  Roots roots{.places = placesOfRoots(pathsOf(shape), skin)};
  std::vector<uint32_t> renumbered(skin.positions.size(), UINT32_MAX);
  for (MeshPlace& place : roots.places) {
    for (int i = 0; i < 3; ++i) {
      uint32_t& vertex = place.corners[i];
      if (renumbered[vertex] == UINT32_MAX) {
        renumbered[vertex] = static_cast<uint32_t>(vertices_.size());
        vertices_.push_back(vertex);
        roots.vertices.push_back(skin.positions[vertex]);
      }
      vertex = renumbered[vertex];
    }
  }
  if (!shape.grown()) {
    for (const Patch& patch : shape.patches) roots.patchVertices.push_back(verticesOfPatch(shape, patch, roots.places));
  }
  roots_ = std::make_shared<Roots>(std::move(roots));
  skin_ = Skin(skin, vertices_);
}

Skinning Binding::at(std::span<const glm::vec3> positions) const {
  Skinning skinning{.roots = roots_, .turns = skin_.turnsAt(positions)};
  skinning.positions.reserve(vertices_.size());
  for (const uint32_t vertex : vertices_) skinning.positions.push_back(positions[vertex]);
  return skinning;
}

}  // namespace ringlet
