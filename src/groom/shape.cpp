#include "groom/shape.hpp"

namespace ringlet {

uint64_t strandCount(const Shape& shape) { return shape.strands; }

uint64_t segmentCount(const Shape& shape) { return shape.segments; }

const Strands& pathsOf(const Shape& shape) { return shape.grown() ? shape.guides : *shape.stored; }

std::optional<HairMesh> hairMeshOf(const Shape& shape) {
  if (!shape.grown()) return std::nullopt;
  HairMesh mesh{.guides = shape.guides};
  for (const Patch& patch : shape.patches) mesh.bundles.push_back(patch.guides);
  return mesh;
}

}  // namespace ringlet
