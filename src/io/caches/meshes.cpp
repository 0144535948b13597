#include "io/caches/meshes.hpp"

#include <glm/matrix.hpp>

namespace ringlet::io {
namespace {

// A parameter with a value for each corner or for each vertex, or else nothing.
template <class T>
class CornerValues {
 public:
  CornerValues(const std::optional<Parameter>& parameter, const CachedMesh& mesh) {
    const auto* values = parameter ? std::get_if<std::vector<T>>(&parameter->values.values) : nullptr;
    const size_t corners = mesh.indices.size(), vertices = mesh.points.size();
    if (!values || (values->size() != corners && values->size() != vertices)) return;
    perVertex_ = values->size() != corners || (corners == vertices && parameter->hint == Parameter::Hint::PerVertex);
    values_ = *values;
  }

  T at(size_t corner, size_t vertex) const { return values_.empty() ? T(0) : values_[perVertex_ ? vertex : corner]; }

 private:
  std::span<const T> values_;
  bool perVertex_ = false;
};

// For each face, the model's set that it belongs in.
std::vector<size_t> setsOfFaces(const CachedMesh& mesh, Model& model) {
  std::vector<size_t> sets(mesh.counts.size(), model.setNamed(mesh.name, "", ""));
  for (const auto& [material, faces] : mesh.faceSets) {
    const size_t set = model.setNamed(mesh.name, "", material);
    for (const int32_t face : faces) {
      if (face >= 0 && face < std::ssize(sets)) sets[face] = set;
    }
  }
  return sets;
}

void addCachedMesh(Model& model, CachedMesh& mesh, const Source& source) {
  moveIntoWorld(mesh.points, mesh.worldFromObject);
  const uint32_t first = model.addVertices(mesh.points);
  const CornerValues<glm::vec2> uvs(mesh.uvs, mesh);
  const CornerValues<glm::vec3> normals(mesh.normals, mesh);
  const glm::mat3 turn = glm::transpose(glm::inverse(glm::dmat3(mesh.worldFromObject)));
  const std::vector<size_t> sets = setsOfFaces(mesh, model);
  std::vector<Model::Corner> corners;
  size_t start = 0;
  for (size_t face = 0; face < mesh.counts.size(); start += mesh.counts[face++]) {
    const int32_t count = mesh.counts[face];
    if (count < 0 || start + count > mesh.indices.size()) {
      source.fail("{}: the counts disagree: face {} has {} corners, but {} are left", mesh.path, face + 1, count,
                  mesh.indices.size() - start);
    }
    corners.clear();
    for (int32_t i = 0; i < count; ++i) {
      const size_t corner = start + (mesh.clockwise ? count - 1 - i : i);
      const int32_t vertex = mesh.indices[corner];
      if (vertex < 0 || vertex >= std::ssize(mesh.points)) {
        source.fail("{}: face {} uses vertex {}, but the mesh has {}, counted from 0", mesh.path, face + 1, vertex,
                    mesh.points.size());
      }
      corners.push_back({first + vertex, uvs.at(corner, vertex), turn * normals.at(corner, vertex)});
    }
    model.addFace(corners, sets[face], 0);
  }
}

}  // namespace

Model joinMeshes(std::vector<CachedMesh> meshes, const Source& source) {
  Model model;
  for (CachedMesh& mesh : meshes) addCachedMesh(model, mesh, source);
  model.finish(source);
  return model;
}

}  // namespace ringlet::io
