#include "render/gpu_scene/solid_mesh.hpp"

#include <meshoptimizer.h>

#include <algorithm>
#include <glm/packing.hpp>

#include "geometry/topology.hpp"

namespace ringlet {
namespace {

// What stays the same when a solid deforms.
struct Vertex {
  glm::vec2 uv;
  uint32_t colour;  // sRGB, to be multiplied by the colour map; alpha is 0 where the mesh is bare
};

const Material& materialAt(const Mesh& mesh, size_t vertex) {
  static const Material blank;
  return mesh.vertexMaterials.empty() ? blank : mesh.materials[mesh.vertexMaterials[vertex]];
}

std::vector<Vertex> verticesOf(const Mesh& mesh) {
  std::vector<Vertex> vertices;
  vertices.reserve(mesh.positions.size());
  for (size_t i = 0; i < mesh.positions.size(); ++i) {
    const glm::vec2 uv = mesh.uvs.empty() ? glm::vec2(0) : mesh.uvs[i];
    const Material& material = materialAt(mesh, i);
    const glm::vec3 colour = material.colourMap ? glm::vec3(1) : colourAt(mesh, i);
    vertices.push_back({{uv.x, 1 - uv.y}, glm::packUnorm4x8({colour, colour != kBareColour})});
  }
  return vertices;
}

// How far colours and maps may slide when these triangles stand for finer ones. Borders between materials stay put.
float colourErrorOf(const Mesh& mesh, std::span<const uint32_t> indices) {
  constexpr double kSlide = 0.15;  // of a typical triangle's size; at the usual error, they shrink to 2 pixels first
  if (mesh.colours.empty() && mesh.uvs.empty()) return 0;
  double sum = 0, squares = 0;
  for (size_t i = 0; i < indices.size(); i += 3) {
    const auto at = [&](size_t corner) { return glm::dvec3(mesh.positions[indices[i + corner]]); };
    const double area = glm::length(glm::cross(at(1) - at(0), at(2) - at(0)));
    sum += area;
    squares += area * area;
  }
  return sum > 0 ? static_cast<float>(kSlide * std::sqrt(squares / sum)) : 0;
}

bool isClosedAndOutward(const Mesh& mesh) {
  std::vector<std::pair<uint32_t, uint32_t>> forwards, backwards;
  for (const glm::uvec3& triangle : mesh.triangles) {
    for (int corner = 0; corner < 3; ++corner) {
      const uint32_t from = triangle[corner], to = triangle[(corner + 1) % 3];
      if (from != to) (from < to ? forwards : backwards).emplace_back(std::minmax(from, to));
    }
  }
  std::ranges::sort(forwards);
  std::ranges::sort(backwards);
  if (forwards != backwards) return false;

  // Piece by piece, since a mirrored eye is often inside out.
  Surface surface{.positions = mesh.positions};
  for (const glm::uvec3& triangle : mesh.triangles) surface.add(std::array{triangle.x, triangle.y, triangle.z});
  return std::ranges::all_of(connectedPieces(Topology(surface)), [&](const std::vector<uint32_t>& faces) {
    const glm::dvec3 origin = surface.positions[surface[faces.front()][0]];
    double volume = 0;
    for (const uint32_t face : faces) {
      const auto at = [&](int corner) { return glm::dvec3(surface.positions[surface[face][corner]]) - origin; };
      volume += glm::dot(at(0), glm::cross(at(1), at(2)));
    }
    return volume > 0;
  });
}

}  // namespace

SolidMesh::SolidMesh(std::shared_ptr<const Mesh> source)
    : source_(std::move(source)),
      moving_(source_),
      closed_(!hasCutOuts() && isClosedAndOutward(source_->normals.empty() ? *source_ : welded(*source_))),
      maps_(source_->materials),
      vertices_(verticesOf(*source_)) {
  std::vector<uint32_t> indices, finer;
  for (const glm::uvec3& triangle : source_->triangles) finer.insert(finer.end(), {triangle.x, triangle.y, triangle.z});
  levels_.push_back({.ranges = appendByMaps(finer, indices)});

  // The simplifier knows a seam by its vertices being in one place, and moves both sides together.
  const float* positions = &source_->positions[0].x;
  const size_t count = source_->positions.size();
  const float scale = meshopt_simplifyScale(positions, count, sizeof(glm::vec3));
  constexpr size_t kFewestIndices = 900;
  while (finer.size() > kFewestIndices) {
    std::vector<uint32_t> coarser(finer.size());
    float error = 0;
    coarser.resize(meshopt_simplify(coarser.data(), finer.data(), finer.size(), positions, count, sizeof(glm::vec3),
                                    finer.size() / 2, 0.05f, 0, &error));
    if (coarser.empty() || coarser.size() > finer.size() * 3 / 4) break;
    const float shapeError = levels_.back().shapeError + error * scale;
    const float colourError = std::max({shapeError, levels_.back().colourError, colourErrorOf(*source_, coarser)});
    levels_.push_back({shapeError, colourError, appendByMaps(coarser, indices)});
    finer = std::move(coarser);
  }
  indices_ = gl::Buffer(indices);
  array_.attribute(0, moving_.positions(), 3, GL_FLOAT, sizeof(glm::vec3), 0);
  array_.attribute(1, moving_.normals(), 3, GL_FLOAT, sizeof(glm::vec3), 0);
  array_.attribute(6, vertices_, 2, GL_FLOAT, sizeof(Vertex), offsetof(Vertex, uv));
  array_.attribute(7, vertices_, 4, GL_UNSIGNED_BYTE, sizeof(Vertex), offsetof(Vertex, colour));
  array_.indices(indices_);
}

bool SolidMesh::hasCutOuts() const {
  return std::ranges::any_of(source_->materials, [](const Material& each) { return each.opacityMap != nullptr; });
}

// Ranges come in the order of their first triangles, which decides between faces that lie in one plane.
std::vector<SolidMesh::Range> SolidMesh::appendByMaps(std::span<const uint32_t> level,
                                                      std::vector<uint32_t>& indices) const {
  std::map<std::pair<const Image*, const Image*>, size_t> listOfMaps;
  std::vector<std::vector<uint32_t>> lists;
  for (const uint32_t* triangle = level.data(); triangle != level.data() + level.size(); triangle += 3) {
    const Material& material = materialAt(*source_, triangle[0]);
    const auto [entry, isNew] =
        listOfMaps.try_emplace({material.colourMap.get(), material.opacityMap.get()}, lists.size());
    if (isNew) lists.emplace_back();
    lists[entry->second].insert(lists[entry->second].end(), triangle, triangle + 3);
  }
  std::vector<Range> ranges;
  for (std::vector<uint32_t>& list : lists) {
    meshopt_optimizeVertexCache(list.data(), list.data(), list.size(), source_->positions.size());
    ranges.push_back({materialAt(*source_, list.front()), indices.size(), list.size()});
    indices.insert(indices.end(), list.begin(), list.end());
  }
  return ranges;
}

void SolidMesh::draw(float error, Keep keep, const gl::Buffer& matrices, uint32_t first, uint32_t count) const {
  const auto errorOf = keep == Keep::Shape ? &Level::shapeError : &Level::colourError;
  // The coarser versions were made at rest, where a straight limb needs none of the triangles that let it bend.
  const auto end = isAtRest() ? levels_.end() : levels_.begin() + 1;
  const Level& level = std::ranges::lower_bound(levels_.begin() + 1, end, error, {}, errorOf)[-1];
  array_.instanceMatrix(2, matrices);
  array_.bind();
  for (const Range& range : level.ranges) {
    maps_.bind(range.maps);
    glDrawElementsInstancedBaseInstance(GL_TRIANGLES, range.indices, GL_UNSIGNED_INT,
                                        reinterpret_cast<const void*>(range.firstIndex * sizeof(uint32_t)), count,
                                        first);
  }
}

}  // namespace ringlet
