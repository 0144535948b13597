#include "groom/hair_mesh.hpp"

#include <fmt/core.h>

#include "ringlet/error.hpp"

namespace ringlet {
namespace {

// Zero, which other attributes are padded with, would make the hair black.
void takeFirstColour(Strands& strands, const Strands& other) {
  if (!strands.colours().empty() || other.colours().empty()) return;
  strands.attributes.set(attr::kColour, std::vector(strands.points.size(), other.colours().front()));
}

}  // namespace

void HairMesh::check() const {
  guides.check();
  for (size_t i = 0; i < bundles.size(); ++i) {
    for (const uint32_t guide : bundles[i]) {
      if (guide >= guides.size()) {
        throw Error(fmt::format("bundle {} uses guide {}, but there are {}, counted from 0", i, guide, guides.size()));
      }
      if (guides[guide].size() < 2 || guides[guide].size() != guides[bundles[i][0]].size()) {
        throw Error(fmt::format("the guides of bundle {} need the same number of points, at least two", i));
      }
    }
  }
}

void append(HairMesh& whole, const HairMesh& part) {
  const auto first = static_cast<uint32_t>(whole.guides.size());
  Strands more = part.guides;
  takeFirstColour(whole.guides, more);
  takeFirstColour(more, whole.guides);
  append(whole.guides, more);
  for (const auto& [a, b, c, d] : part.bundles) whole.bundles.push_back({first + a, first + b, first + c, first + d});
}

}  // namespace ringlet
