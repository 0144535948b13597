#include "groom/growth/station_attributes.hpp"

#include <algorithm>

#include "groom/attributes.hpp"
#include "groom/growth/packed.hpp"

namespace ringlet {
namespace {

// `s` is the share of the patch's length that lies before the place.
std::array<Blend<2>, 4> cornersAt(const Shape& shape, const Patch& patch, float s) {
  const Strands& guides = shape.guides;
  const auto along = std::span(shape.along).subspan(patch.firstLayer, guides[patch.guides[0]].size());
  const size_t next = std::upper_bound(along.begin() + 1, along.end() - 1, s) - along.begin();
  const float t = std::clamp((s - along[next - 1]) / std::max(along[next] - along[next - 1], 1e-9f), 0.f, 1.f);
  std::array<Blend<2>, 4> corners{};
  for (size_t corner = 0; corner < corners.size(); ++corner) {
    const uint32_t after = guides.starts[patch.guides[corner]] + static_cast<uint32_t>(next);
    corners[corner] = blendBetween(after - 1, after, t);
  }
  return corners;
}

}  // namespace

Attributes attributesAtStations(const Shape& shape, const Attributes& ofGuides) {
  AttributeBuilder builder(ofGuides);
  builder.copy(Per::Strand, 0, shape.guides.size());
  if (builder.has(Per::Point)) {
    for (const shader::PackedPatch& packed : shader::packPatches(shape)) {
      for (uint32_t station = 0; station <= packed.lastStation; ++station) {
        const float s = static_cast<float>(station) / static_cast<float>(packed.lastStation);
        builder.blend<2>(Per::Point, cornersAt(shape, shape.patches[packed.id], s));
      }
    }
  }
  Attributes result;
  builder.finish(result);
  return result;
}

std::vector<glm::mat4x3> cornerColoursOf(const Shape& shape) {
  Attributes ofGuides;
  if (const Attribute* colour = shape.guides.attributes.find(attr::kColour.name)) ofGuides.set(*colour);
  const Attributes atStations = attributesAtStations(shape, ofGuides);
  const std::span<const glm::vec3> colours = atStations[attr::kColour];
  std::vector<glm::mat4x3> sections;
  for (size_t i = 0; i < colours.size(); i += 4) {
    sections.emplace_back(colours[i], colours[i + 1], colours[i + 2], colours[i + 3]);
  }
  return sections;
}

}  // namespace ringlet
