#include "geometry/mesh.hpp"

#include <algorithm>
#include <glm/geometric.hpp>
#include <numeric>
#include <tuple>
#include <utility>

namespace ringlet {
namespace {

// Joins two optional arrays, of which the first is for `count` vertices and the result for `total`.
template <class T>
void appendOptional(std::vector<T>& values, const std::vector<T>& others, size_t count, size_t total) {
  if (values.empty() && others.empty()) return;
  values.resize(count, T(0));
  values.insert(values.end(), others.begin(), others.end());
  values.resize(total, T(0));
}

void appendColours(Mesh& mesh, const Mesh& other) {
  if (mesh.colours.empty() && other.colours.empty()) return;
  std::vector<glm::vec3> colours = std::exchange(mesh.colours, {});
  for (size_t i = colours.size(); i < mesh.positions.size(); ++i) colours.push_back(colourAt(mesh, i));
  for (size_t i = 0; i < other.positions.size(); ++i) colours.push_back(colourAt(other, i));
  mesh.colours = std::move(colours);
}

void appendMaterials(Mesh& mesh, const Mesh& other) {
  if (mesh.vertexMaterials.empty() && other.vertexMaterials.empty()) return;
  const auto fillWithBlank = [&](size_t vertices) {
    if (mesh.vertexMaterials.size() == vertices) return;
    mesh.vertexMaterials.resize(vertices, static_cast<uint32_t>(mesh.materials.size()));
    mesh.materials.emplace_back();
  };
  fillWithBlank(mesh.positions.size());
  const auto first = static_cast<uint32_t>(mesh.materials.size());
  mesh.materials.insert(mesh.materials.end(), other.materials.begin(), other.materials.end());
  for (const uint32_t material : other.vertexMaterials) mesh.vertexMaterials.push_back(first + material);
  fillWithBlank(mesh.positions.size() + other.positions.size());
}

// An order of the vertices in which those in the same place are next to each other.
std::vector<uint32_t> orderByPlace(std::span<const glm::vec3> positions) {
  std::vector<uint32_t> order(positions.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](uint32_t vertex) {
    const glm::vec3& p = positions[vertex];
    return std::tuple(p.x, p.y, p.z);
  });
  return order;
}

}  // namespace

glm::vec3 colourAt(const Mesh& mesh, size_t vertex) {
  if (!mesh.colours.empty()) return mesh.colours[vertex];
  if (mesh.vertexMaterials.empty()) return kBareColour;
  return mesh.materials[mesh.vertexMaterials[vertex]].colour.value_or(kBareColour);
}

std::vector<glm::vec3> smoothNormals(std::span<const glm::vec3> positions, std::span<const glm::uvec3> triangles) {
  std::vector<glm::vec3> normals(positions.size(), glm::vec3(0));
  for (const glm::uvec3& triangle : triangles) {
    const glm::vec3 a = positions[triangle.x];
    const glm::vec3 area = glm::cross(positions[triangle.y] - a, positions[triangle.z] - a);
    for (int corner = 0; corner < 3; ++corner) normals[triangle[corner]] += area;
  }
  for (glm::vec3& normal : normals) normal /= std::max(glm::length(normal), 1e-30f);
  return normals;
}

std::vector<uint32_t> firstInSamePlace(std::span<const glm::vec3> positions) {
  std::vector<uint32_t> firsts(positions.size());
  uint32_t first = UINT32_MAX;
  for (const uint32_t vertex : orderByPlace(positions)) {
    if (first == UINT32_MAX || positions[first] != positions[vertex]) first = vertex;
    firsts[vertex] = first;
  }
  return firsts;
}

Mesh welded(const Mesh& mesh) {
  std::vector<uint32_t> renumbered(mesh.positions.size());
  Mesh result;
  for (const uint32_t vertex : orderByPlace(mesh.positions)) {
    const glm::vec3& position = mesh.positions[vertex];
    if (result.positions.empty() || result.positions.back() != position) result.positions.push_back(position);
    renumbered[vertex] = static_cast<uint32_t>(result.positions.size() - 1);
  }
  for (const glm::uvec3& t : mesh.triangles)
    result.triangles.emplace_back(renumbered[t.x], renumbered[t.y], renumbered[t.z]);
  return result;
}

void append(Mesh& mesh, const Mesh& other) {
  const auto first = static_cast<uint32_t>(mesh.positions.size());
  appendOptional(mesh.normals, other.normals, first, first + other.positions.size());
  appendOptional(mesh.uvs, other.uvs, first, first + other.positions.size());
  appendColours(mesh, other);
  appendMaterials(mesh, other);
  mesh.positions.insert(mesh.positions.end(), other.positions.begin(), other.positions.end());
  for (const glm::uvec3& triangle : other.triangles) mesh.triangles.push_back(first + triangle);
}

}  // namespace ringlet
