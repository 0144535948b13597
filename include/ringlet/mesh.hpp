#pragma once

#include <cstdint>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <memory>
#include <optional>
#include <vector>

#include "ringlet/api.hpp"
#include "ringlet/image.hpp"

namespace ringlet {

// How an artist painted a surface. The maps repeat, and V runs from their bottom row to their top.
struct Material {
  std::optional<glm::vec3> colour;          // sRGB
  std::shared_ptr<const Image> colourMap;   // takes the place of the colour
  std::shared_ptr<const Image> opacityMap;  // its alpha is the opacity; often the colour map itself
};

// A solid surface: a head, a body, a prop. An optional array is either empty or has one value a position, so a vertex
// on a seam is there once for each side.
struct RINGLET_API Mesh {
  std::vector<glm::vec3> positions;
  std::vector<glm::uvec3> triangles;
  std::vector<glm::vec3> normals;         // optional; unit, or zero for a smooth one
  std::vector<glm::vec2> uvs;             // optional
  std::vector<glm::vec3> colours;         // optional, sRGB; they replace a material's colour, but not its map
  std::vector<uint32_t> vertexMaterials;  // optional; the same at a triangle's three corners
  std::vector<Material> materials;

  bool empty() const { return triangles.empty(); }
  bool hasColours() const { return !colours.empty() || !vertexMaterials.empty(); }

  // Throws Error unless the positions are finite, each optional array is empty or complete, and every index is in
  // range.
  void check() const;
};

}  // namespace ringlet
