#include "render/head_mesh.hpp"

#include <meshoptimizer.h>

#include <algorithm>

#include "geometry/topology.hpp"

namespace ringlet {
namespace {

struct Vertex {
  glm::vec3 position;
  glm::vec3 normal;
};

std::vector<Vertex> verticesOf(const Mesh& mesh) {
  std::vector<Vertex> vertices;
  vertices.reserve(mesh.positions.size());
  for (const glm::vec3& position : mesh.positions) vertices.push_back({position, glm::vec3(0)});
  for (const glm::uvec3& triangle : mesh.triangles) {
    const glm::vec3 a = mesh.positions[triangle.x];
    const glm::vec3 area = glm::cross(mesh.positions[triangle.y] - a, mesh.positions[triangle.z] - a);
    for (int corner = 0; corner < 3; ++corner) vertices[triangle[corner]].normal += area;
  }
  for (Vertex& vertex : vertices) vertex.normal /= std::max(glm::length(vertex.normal), 1e-30f);
  return vertices;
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

HeadMesh::HeadMesh(std::shared_ptr<const Mesh> source)
    : source_(std::move(source)),
      bounds_(boundsOf(source_->positions)),
      outline_(outlineOf(source_->positions, bounds_)),
      solid_(isClosedAndOutward(*source_)),
      vertices_(verticesOf(*source_)) {
  std::vector<uint32_t> indices;
  for (const glm::uvec3& triangle : source_->triangles)
    indices.insert(indices.end(), {triangle.x, triangle.y, triangle.z});
  levels_.push_back({0, 0, indices.size()});

  const float* positions = &source_->positions[0].x;
  const size_t count = source_->positions.size();
  const float scale = meshopt_simplifyScale(positions, count, sizeof(glm::vec3));
  constexpr size_t kFewestIndices = 900;
  while (levels_.back().indices > kFewestIndices) {
    const Level finer = levels_.back();
    std::vector<uint32_t> coarser(finer.indices);
    float error = 0;
    coarser.resize(meshopt_simplify(coarser.data(), &indices[finer.firstIndex], finer.indices, positions, count,
                                    sizeof(glm::vec3), finer.indices / 2, 0.05f, 0, &error));
    if (coarser.empty() || coarser.size() > finer.indices * 3 / 4) break;
    levels_.push_back({finer.error + error * scale, indices.size(), coarser.size()});
    indices.insert(indices.end(), coarser.begin(), coarser.end());
  }
  for (const Level& level : levels_) {
    meshopt_optimizeVertexCache(&indices[level.firstIndex], &indices[level.firstIndex], level.indices, count);
  }
  indices_ = gl::Buffer(indices);
  array_.attribute(0, vertices_, 3, GL_FLOAT, sizeof(Vertex), offsetof(Vertex, position));
  array_.attribute(1, vertices_, 3, GL_FLOAT, sizeof(Vertex), offsetof(Vertex, normal));
  array_.indices(indices_);
}

void HeadMesh::draw(float error, const gl::Buffer& matrices, uint32_t first, uint32_t count) const {
  const Level& level = std::ranges::lower_bound(levels_.begin() + 1, levels_.end(), error, {}, &Level::error)[-1];
  array_.instanceMatrix(2, matrices);
  array_.bind();
  glDrawElementsInstancedBaseInstance(GL_TRIANGLES, level.indices, GL_UNSIGNED_INT,
                                      reinterpret_cast<const void*>(level.firstIndex * sizeof(uint32_t)), count, first);
}

}  // namespace ringlet
