#include "io/formats/alembic/hierarchy.hpp"

#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/quaternion.hpp>
#include <glm/gtc/type_ptr.hpp>
#include <map>

#include "io/bytes/text.hpp"

namespace ringlet::io::abc {
namespace {

Instance instanceOf(const Object& object, size_t parent, const std::string& name) {
  const std::string_view schema = valueOf(object.metadata, "schema");
  const Property *geometry = object.properties.find(".geom"), *transform = object.properties.find(".xform");
  using enum Instance::Kind;
  if (transform && schema.starts_with("AbcGeom_Xform")) return {&object, transform, Transform, parent, name};
  if (geometry && schema.starts_with("AbcGeom_Curve")) return {&object, geometry, Curves, parent, name};
  const bool isMesh = schema.starts_with("AbcGeom_PolyMesh") || schema.starts_with("AbcGeom_SubD");
  return {&object, geometry, geometry && isMesh ? Mesh : Other, parent, name};
}

class InstanceLister {
 public:
  InstanceLister(Source& source, const Archive& archive) : sampler_{source, archive, 0} {}

  std::vector<Instance> list() {
    all_.push_back({&sampler_.archive.top, nullptr, Instance::Kind::Other, 0, ""});
    addChildren(0, 0, false);
    return std::move(all_);
  }

 private:
  // A stand-in names the object that it is an instance of by its full path.
  const Object& sourceOf(const Object& standIn) {
    const std::vector<std::string> paths = sampler_.readTexts(standIn.properties, ".instanceSource");
    const std::string path = paths.empty() ? "" : paths.front();
    const Object*& object = sources_[path];
    if (object) return *object;
    object = &sampler_.archive.top;
    for (size_t first = 1, end = 0; first < path.size(); first = end + 1) {
      end = std::min(path.find('/', first), path.size());
      const auto child = std::ranges::find(object->children, path.substr(first, end - first), &Object::name);
      if (child == object->children.end()) {
        sampler_.source.fail("'{:.100}' is an instance of {:.200}, which is not in the file", standIn.name, path);
      }
      object = &*child;
    }
    return *object;
  }

  void addChildren(size_t parent, int depth, bool instanced) {
    constexpr int kDeepest = 256;
    constexpr size_t kMostInstanced = 100'000;
    const std::vector<Object>& children = all_[parent].object->children;
    for (const Object& child : children) {
      const bool isStandIn = valueOf(child.metadata, "isInstance") == "1";
      if (depth == kDeepest) sampler_.source.fail("the instances above '{:.100}' form a cycle", child.name);
      if (instanced && ++instanced_ > kMostInstanced) {
        sampler_.source.fail("instances of instances make over {} objects, which is the limit", kMostInstanced);
      }
      Instance instance = instanceOf(isStandIn ? sourceOf(child) : child, parent, asUtf8(child.name));
      const bool isOnlyShape = instance.kind != Instance::Kind::Transform && children.size() == 1;
      if (isOnlyShape && all_[parent].kind == Instance::Kind::Transform) instance.name = all_[parent].name;
      all_.push_back(std::move(instance));
      addChildren(all_.size() - 1, depth + 1, instanced || isStandIn);
    }
  }

  Sampler sampler_;
  std::vector<Instance> all_;
  std::map<std::string, const Object*> sources_;
  size_t instanced_ = 0;
};

// Alembic's matrices act on rows, and so lie in memory as GLM's do.
glm::dmat4 matrixOf(Source& source, std::span<const int32_t> operations, std::span<const double> values) {
  enum { kScale, kTranslate, kRotate, kMatrix, kRotateX, kRotateY, kRotateZ, kKinds };
  constexpr std::array<size_t, kKinds> kValues{3, 3, 4, 16, 1, 1, 1};
  glm::dmat4 matrix(1);
  for (const int32_t operation : operations) {
    const auto kind = static_cast<uint32_t>(operation) >> 4;
    if (kind >= kKinds || values.size() < kValues[kind]) {
      source.fail("the file is damaged: a transform has an unknown operation, or too few values for it");
    }
    const double* v = values.data();
    if (kind == kScale) matrix = glm::scale(matrix, glm::make_vec3(v));
    if (kind == kTranslate) matrix = glm::translate(matrix, glm::make_vec3(v));
    if (kind == kRotate && glm::make_vec3(v) != glm::dvec3(0)) {
      matrix = glm::rotate(matrix, glm::radians(v[3]), glm::make_vec3(v));
    }
    if (kind == kMatrix) matrix *= glm::make_mat4(v);
    if (kind >= kRotateX)
      matrix = glm::rotate(matrix, glm::radians(v[0]), glm::dmat3(1)[static_cast<int>(kind - kRotateX)]);
    values = values.subspan(kValues[kind]);
  }
  return matrix;
}

glm::dquat rotationOf(const glm::dmat4& matrix) {
  const glm::dvec3 x = matrix[0], z = glm::cross(x, glm::dvec3(matrix[1]));
  if (!(glm::length(z) > 0)) return {1, 0, 0, 0};
  return glm::quat_cast(glm::dmat3(glm::normalize(x), glm::normalize(glm::cross(z, x)), glm::normalize(z)));
}

// The rotation takes the shortest arc, and what is left of each matrix is blended linearly.
glm::dmat4 matrixBetween(const glm::dmat4& from, const glm::dmat4& to, double share) {
  const glm::dquat first = rotationOf(from), second = rotationOf(to);
  const glm::dmat4 rest =
      glm::mat4_cast(glm::conjugate(first)) * from * (1 - share) + glm::mat4_cast(glm::conjugate(second)) * to * share;
  glm::dmat4 between = glm::mat4_cast(glm::slerp(first, second, share)) * rest;
  between[3] = glm::mix(from[3], to[3], share);
  return between;
}

glm::dmat4 parentFromObject(const Sampler& sampler, const Property& schema) {
  const Property* values = schema.find(".vals");
  if (!values) return glm::dmat4(1);
  const std::vector<int32_t> operations = sampler.read<int32_t>(schema, ".ops");
  const auto at = [&](uint32_t i) { return matrixOf(sampler.source, operations, sampler.read<double>(*values, i)); };
  const auto [before, after, share] = sampler.bracketOf(*values);
  return share == 0 ? at(before) : matrixBetween(at(before), at(after), share);
}

void widen(std::optional<Span>& span, const Archive& archive, const Property& property) {
  for (const Property& child : property.children) widen(span, archive, child);
  if (!property.changes() || property.samples < 2) return;
  const TimeSampling& sampling = archive.samplings[property.sampling];
  const Span own{sampling.timeOf(0), sampling.timeOf(property.samples - 1)};
  span = !span ? own : Span{std::min(span->first, own.first), std::max(span->last, own.last)};
}

}  // namespace

std::vector<Instance> instancesOf(Source& source, const Archive& archive) {
  return InstanceLister(source, archive).list();
}

std::string pathOf(std::span<const Instance> instances, size_t index) {
  std::string path;
  for (; index > 0; index = instances[index].parent) path.insert(0, '/' + asUtf8(instances[index].object->name));
  return path;
}

std::vector<Placement> placementsOf(const Sampler& sampler, std::span<const Instance> instances) {
  std::vector<Placement> placements(instances.size());
  for (size_t i = 1; i < instances.size(); ++i) {
    const Instance& instance = instances[i];
    Placement& placement = placements[i] = placements[instance.parent];
    const std::vector<int32_t> visible = sampler.read<int32_t>(instance.object->properties, "visible");
    if (!visible.empty() && visible.front() >= 0) placement.visible = visible.front() > 0;  // -1 defers to the parent
    if (instance.kind != Instance::Kind::Transform) continue;
    if (sampler.read<int32_t>(*instance.schema, ".inherits") == std::vector{0})
      placement.worldFromObject = glm::dmat4(1);
    placement.worldFromObject *= parentFromObject(sampler, *instance.schema);
  }
  return placements;
}

Span spanOf(const Archive& archive, std::span<const Instance> instances) {
  std::vector<bool> matters(instances.size());
  std::optional<Span> span;
  for (size_t i = instances.size() - 1; i > 0; --i) {
    const Instance& instance = instances[i];
    if (!matters[i] && instance.kind != Instance::Kind::Curves && instance.kind != Instance::Kind::Mesh) continue;
    matters[instance.parent] = true;
    widen(span, archive, instance.object->properties);
  }
  return span.value_or(Span{});
}

}  // namespace ringlet::io::abc
