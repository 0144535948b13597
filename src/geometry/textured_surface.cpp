#include "geometry/textured_surface.hpp"
#include "geometry/vectors.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <glm/geometric.hpp>
#include <map>

namespace ringlet {
namespace {

// All that may differ between the corners that meet at a vertex.
struct CornerAttributes {
  uint32_t vertex = 0;
  uint32_t material = 0;
  glm::vec3 normal{0.f};
  glm::vec2 uv{0.f};

  auto bits() const { return std::bit_cast<std::array<uint32_t, 7>>(*this); }
};

// Gives each distinct CornerAttributes a vertex. The first at each vertex keeps its number, and the rest follow them
// all.
class SeamSplitter {
 public:
  explicit SeamSplitter(size_t vertices) : corners_(vertices, {.vertex = kNoIndex}) {}

  uint32_t vertexFor(const CornerAttributes& corner) {
    CornerAttributes& first = corners_[corner.vertex];
    if (first.vertex == kNoIndex) first = corner;
    if (first.bits() == corner.bits()) return corner.vertex;
    const auto [entry, isNew] = copies_.emplace(corner.bits(), static_cast<uint32_t>(corners_.size()));
    if (isNew) corners_.push_back(corner);
    return entry->second;
  }

  std::span<const CornerAttributes> vertices() const { return corners_; }

 private:
  std::vector<CornerAttributes> corners_;
  std::map<std::array<uint32_t, 7>, uint32_t> copies_;
};

bool isMapped(const Material& material) { return material.colourMap || material.opacityMap; }

// Copies the materials that the faces use, and returns the new number of each face's. Blank ones become one.
std::vector<uint32_t> takeMaterials(const TexturedSurface& textured, std::span<const uint32_t> faces,
                                    std::vector<Material>& materials) {
  std::map<uint32_t, uint32_t> renumbered;
  std::vector<uint32_t> numbers;
  materials = {Material{}};
  for (const uint32_t face : faces) {
    const uint32_t old = textured.faceMaterials.empty() ? kNoIndex : textured.faceMaterials[face];
    const auto [entry, isNew] = renumbered.emplace(old, 0);
    if (isNew && old < textured.materials.size() &&
        (textured.materials[old].colour || isMapped(textured.materials[old]))) {
      entry->second = static_cast<uint32_t>(materials.size());
      materials.push_back(textured.materials[old]);
    }
    numbers.push_back(entry->second);
  }
  return numbers;
}

}  // namespace

Mesh meshOf(const TexturedSurface& textured, std::span<const uint32_t> faces, std::vector<uint32_t>* sources) {
  const std::vector<uint32_t> list(faces.begin(), faces.end());
  Surface part = facesOf(textured.surface, list);
  Mesh bare, mesh;
  append(bare, part);
  const std::vector<uint32_t> faceMaterials = takeMaterials(textured, faces, mesh.materials);
  const bool hasMaterials = mesh.materials.size() > 1;
  std::vector<uint32_t> originals(bare.positions.size());
  for (uint32_t face = 0; face < part.size(); ++face) {
    for (uint32_t i = 0; i < part[face].size(); ++i) originals[part[face][i]] = textured.surface[faces[face]][i];
  }
  if (sources) *sources = originals;
  if (!hasMaterials && textured.normals.empty() && textured.colours.empty()) return bare;

  // Normals that the file lacks are found before the seams are split, or the seams would show.
  const std::vector<glm::vec3> smooth = smoothNormals(bare);
  SeamSplitter splitter(bare.positions.size());
  for (uint32_t face = 0; face < part.size(); ++face) {
    const bool mapped = isMapped(mesh.materials[faceMaterials[face]]) && !textured.uvs.empty();
    for (uint32_t i = 0; i < part[face].size(); ++i) {
      const uint32_t corner = textured.surface.starts[faces[face]] + i;
      uint32_t& vertex = part.corners[part.starts[face] + i];
      const glm::vec3 normal =
          textured.normals.empty() ? smooth[vertex] : unitOr(textured.normals[corner], smooth[vertex]);
      vertex = splitter.vertexFor({vertex, faceMaterials[face], normal, mapped ? textured.uvs[corner] : glm::vec2(0)});
    }
  }

  const bool hasMaps = std::ranges::any_of(mesh.materials, isMapped);
  if (sources) sources->clear();
  for (const CornerAttributes& corner : splitter.vertices()) {
    if (sources) sources->push_back(originals[corner.vertex]);
    mesh.positions.push_back(bare.positions[corner.vertex]);
    mesh.normals.push_back(corner.normal);
    if (hasMaps) mesh.uvs.push_back(corner.uv);
    if (hasMaterials) mesh.vertexMaterials.push_back(corner.material);
    if (!textured.colours.empty()) mesh.colours.push_back(textured.colours[originals[corner.vertex]]);
  }
  mesh.triangles = fanTriangles(part);
  return mesh;
}

}  // namespace ringlet
