#pragma once

#include "geometry/surface.hpp"
#include "ringlet/mesh.hpp"

namespace ringlet {

// Polygons with all that an artist put on them. An optional array is either empty or complete.
struct TexturedSurface {
  Surface surface;
  std::vector<glm::vec2> uvs;           // optional, one a corner; zero where the file gives none
  std::vector<glm::vec3> normals;       // optional, one a corner; zero where the file gives none
  std::vector<glm::vec3> colours;       // optional, one a position, sRGB
  std::vector<uint32_t> faceMaterials;  // one a face
  std::vector<Material> materials;
};

// The given faces as a solid to draw, holding only the vertices and materials that they use. Vertices are split where
// normals, materials or the UVs of a map differ; with none of these, they stay as they are. `sources` gets the
// surface's number for each vertex.
Mesh meshOf(const TexturedSurface& textured, std::span<const uint32_t> faces, std::vector<uint32_t>* sources = nullptr);

}  // namespace ringlet
