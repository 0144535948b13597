#include "render/gpu_scene/solid_vertices.hpp"

#include <numeric>

#include "geometry/mesh.hpp"

namespace ringlet {
namespace {

Skin wholeSkinOf(const Mesh& mesh) {
  std::vector<uint32_t> vertices(mesh.positions.size());
  std::iota(vertices.begin(), vertices.end(), 0);
  return {mesh, vertices};
}

}  // namespace

SolidVertices::SolidVertices(std::shared_ptr<const Mesh> mesh)
    : mesh_(std::move(mesh)),
      uploadedNormals_(normalsAt({})),
      positions_(mesh_->positions),
      normals_(uploadedNormals_) {
  measure(mesh_->positions);
}

void SolidVertices::move(const Points& points) {
  if (!uploaded_.update(points, mesh_->positions, positions_, 0)) return;
  revision_ = points.revision();
  measure(points.empty() ? mesh_->positions : std::vector(points.view().begin(), points.view().end()));

  // A vertex turns its neighbours' normals too, so which have changed is found by comparing them.
  std::vector<glm::vec3> normals = normalsAt(points);
  size_t first = 0, end = normals.size();
  while (first < end && normals[first] == uploadedNormals_[first]) ++first;
  while (first < end && normals[end - 1] == uploadedNormals_[end - 1]) --end;
  normals_.write<glm::vec3>(first, std::span(normals).subspan(first, end - first));
  uploadedNormals_ = std::move(normals);
}

void SolidVertices::measure(const std::vector<glm::vec3>& positions) {
  bounds_ = boundsOf(positions);
  outline_ = outlineOf(positions, bounds_);
}

std::vector<glm::vec3> SolidVertices::normalsAt(const Points& points) {
  const Mesh& mesh = *mesh_;
  std::vector<glm::vec3> normals = smoothNormals(points.empty() ? mesh.positions : points.view(), mesh.triangles);
  std::vector<glm::quat> turns;
  if (!points.empty() && !mesh.normals.empty()) {
    if (!skin_) skin_ = wholeSkinOf(mesh);
    turns = skin_->turnsAt(points.view());
  }
  for (size_t i = 0; i < mesh.normals.size(); ++i) {
    if (mesh.normals[i] == glm::vec3(0)) continue;
    normals[i] = turns.empty() ? mesh.normals[i] : turns[i] * mesh.normals[i];
  }
  return normals;
}

}  // namespace ringlet
