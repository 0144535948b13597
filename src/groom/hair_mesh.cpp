#include "groom/hair_mesh.hpp"

namespace ringlet {

void append(HairMesh& whole, const HairMesh& part) {
  const auto first = static_cast<uint32_t>(whole.guides.size());
  std::vector<glm::vec3>& colours = whole.guides.colours;
  if (!part.guides.colours.empty()) colours.resize(whole.guides.points.size(), part.guides.colours.front());
  colours.insert(colours.end(), part.guides.colours.begin(), part.guides.colours.end());
  for (size_t i = 0; i < part.guides.size(); ++i) whole.guides.add(part.guides[i]);
  if (!colours.empty()) colours.resize(whole.guides.points.size(), glm::vec3(colours.front()));
  for (const auto& [a, b, c, d] : part.bundles) whole.bundles.push_back({first + a, first + b, first + c, first + d});
}

}  // namespace ringlet
