#include "io/formats/alembic/meshes.hpp"

#include <glm/matrix.hpp>

#include "io/bytes/text.hpp"

namespace ringlet::io::abc {
namespace {

// A parameter with a value for each corner or for each vertex, or else nothing.
template <class T>
class CornerValues {
 public:
  CornerValues(const Sampler& sampler, const Property& geometry, std::string_view name, size_t corners,
               size_t vertices) {
    std::optional<Attribute> parameter = sampler.readParameter(geometry, name);
    auto* values = parameter ? std::get_if<std::vector<T>>(&parameter->values) : nullptr;
    if (!values || (values->size() != corners && values->size() != vertices)) return;
    const std::string_view scope = valueOf(geometry.find(name)->metadata, "geoScope");
    perVertex_ = values->size() != corners || (corners == vertices && (scope == "vtx" || scope == "var"));
    values_ = std::move(*values);
  }

  T at(size_t corner, size_t vertex) const { return values_.empty() ? T(0) : values_[perVertex_ ? vertex : corner]; }

 private:
  std::vector<T> values_;
  bool perVertex_ = false;
};

// For each face, the name of the face set that it is in, if any.
std::vector<const std::string*> faceSetsOf(const Sampler& sampler, const Object& mesh, size_t faces) {
  std::vector<const std::string*> names(faces);
  for (const Object& child : mesh.children) {
    const Property* set = child.properties.find(".faceset");
    for (const int32_t face : set ? sampler.read<int32_t>(*set, ".faces") : std::vector<int32_t>()) {
      if (face >= 0 && face < std::ssize(names)) names[face] = &child.name;
    }
  }
  return names;
}

void addMesh(Model& model, const Sampler& sampler, std::span<const Instance> instances, size_t index,
             const glm::dmat4& worldFromMesh) {
  const Instance& instance = instances[index];
  const Property& geometry = *instance.schema;
  std::vector<glm::vec3> points = sampler.readPoints(geometry, ".faceIndices");
  transformPoints(points, worldFromMesh);
  const std::vector<int32_t> counts = sampler.read<int32_t>(geometry, ".faceCounts");
  const std::vector<int32_t> indices = sampler.read<int32_t>(geometry, ".faceIndices");
  const CornerValues<glm::vec2> uvs(sampler, geometry, "uv", indices.size(), points.size());
  const CornerValues<glm::vec3> normals(sampler, geometry, "N", indices.size(), points.size());
  const glm::mat3 turn = glm::transpose(glm::inverse(glm::dmat3(worldFromMesh)));
  const std::vector<const std::string*> sets = faceSetsOf(sampler, *instance.object, counts.size());

  const uint32_t first = model.addVertices(points);
  std::vector<Model::Corner> corners;
  size_t end = 0, set = 0;
  for (size_t face = 0; face < counts.size(); ++face) {
    if (counts[face] < 0 || end + counts[face] > indices.size()) {
      sampler.source.fail("{}: the counts disagree: face {} has {} corners, but {} are left", pathOf(instances, index),
                          face + 1, counts[face], indices.size() - end);
    }
    end += counts[face];
    corners.clear();
    for (size_t corner = end; corner-- > end - counts[face];) {  // Alembic winds its faces clockwise
      const int32_t vertex = indices[corner];
      if (vertex < 0 || vertex >= std::ssize(points)) {
        sampler.source.fail("{}: face {} uses vertex {}, but the mesh has {}, counted from 0", pathOf(instances, index),
                            face + 1, vertex, points.size());
      }
      corners.push_back({first + vertex, uvs.at(corner, vertex), turn * normals.at(corner, vertex)});
    }
    if (face == 0 || sets[face] != sets[face - 1])
      set = model.setNamed(instance.name, "", sets[face] ? asUtf8(*sets[face]) : "");
    model.addFace(corners, set, 0);
  }
}

}  // namespace

Model readMeshes(const Sampler& sampler, std::span<const Instance> instances, std::span<const Placement> placements) {
  Model model;
  for (size_t i = 0; i < instances.size(); ++i) {
    if (instances[i].kind != Instance::Kind::Mesh || !placements[i].visible) continue;
    addMesh(model, sampler, instances, i, placements[i].worldFromObject);
  }
  model.finish(sampler.source);
  return model;
}

}  // namespace ringlet::io::abc
