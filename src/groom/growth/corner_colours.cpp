#include "groom/growth/corner_colours.hpp"

#include <algorithm>

#include "groom/growth/packed.hpp"

namespace ringlet {
namespace {

// `s` is the share of the patch's length that lies before the place.
glm::mat4x3 cornerColoursAt(const Shape& shape, const Patch& patch, float s) {
  const Strands& guides = shape.guides;
  const auto along = std::span(shape.along).subspan(patch.firstLayer, guides[patch.guides[0]].size());
  const size_t next = std::upper_bound(along.begin() + 1, along.end() - 1, s) - along.begin();
  const float t = std::clamp((s - along[next - 1]) / std::max(along[next] - along[next - 1], 1e-9f), 0.f, 1.f);
  glm::mat4x3 corners;
  for (int corner = 0; corner < 4; ++corner) {
    const glm::vec3* ends = &guides.colours[guides.starts[patch.guides[corner]] + next - 1];
    corners[corner] = ends[0] + t * (ends[1] - ends[0]);
  }
  return corners;
}

}  // namespace

std::vector<glm::mat4x3> cornerColoursOf(const Shape& shape) {
  std::vector<glm::mat4x3> colours;
  if (shape.guides.colours.empty()) return colours;
  for (const shader::PackedPatch& packed : shader::packPatches(shape)) {
    for (uint32_t station = 0; station <= packed.lastStation; ++station) {
      const float s = static_cast<float>(station) / static_cast<float>(packed.lastStation);
      colours.push_back(cornerColoursAt(shape, shape.patches[packed.id], s));
    }
  }
  return colours;
}

}  // namespace ringlet
