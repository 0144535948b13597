#pragma once

#include <glm/mat4x4.hpp>

#include "io/formats/alembic/sampler.hpp"

// Where an archive's curves and meshes stand, and when they change.
namespace ringlet::io::abc {

// An object at one place in the hierarchy. An instanced object has several.
struct Instance {
  enum class Kind { Other, Transform, Curves, Mesh };

  const Object* object;
  const Property* schema;  // never null for a transform, curves or a mesh
  Kind kind;
  size_t parent;  // comes before it; the top object is first, and is its own parent

  // Artists name the transform, and exporters call the shape under it something like "HairShape".
  std::string name;
};

// Throws Error for instances that hold themselves, or are far too many.
std::vector<Instance> instancesOf(Source& source, const Archive& archive);

// "/Head/Hair", for messages.
std::string pathOf(std::span<const Instance> instances, size_t index);

struct Placement {
  glm::dmat4 worldFromObject{1.};
  bool visible = true;
};

// One for each instance.
std::vector<Placement> placementsOf(const Sampler& sampler, std::span<const Instance> instances);

// The times of the first and last samples of whatever moves or changes the curves and meshes. Both are 0 if nothing
// does.
struct Span {
  double first = 0, last = 0;
};
Span spanOf(const Archive& archive, std::span<const Instance> instances);

}  // namespace ringlet::io::abc
