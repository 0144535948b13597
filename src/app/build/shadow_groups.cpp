#include "app/build/shadow_groups.hpp"

#include <algorithm>

#include "geometry/disjoint_sets.hpp"

namespace ringlet {
namespace {

// The grooms and solids that one matrix put in place.
struct Site {
  glm::mat4 worldFromSite;
  Box bounds;
  std::vector<NodeId> nodes;
};

std::vector<Site> sitesOf(const Scene& scene) {
  std::vector<Site> sites;
  const auto add = [&](const auto& member, const Box& bounds) {
    const auto found = std::ranges::find(sites, member.worldFromNode, &Site::worldFromSite);
    Site& site = found != sites.end() ? *found : sites.emplace_back(Site{member.worldFromNode});
    site.bounds.add(transformed(bounds, member.worldFromNode));
    site.nodes.push_back(member.node);
  };
  for (const Placed<Groom>& groom : placed<Groom>(scene)) add(groom, groom.origin->bounds);
  std::map<const Mesh*, Box> known;
  for (const Placed<Solid>& solid : placed<Solid>(scene)) {
    if (!known.contains(solid.mesh.get())) known[solid.mesh.get()] = boundsOf(solid.mesh->positions);
    add(solid, known[solid.mesh.get()]);
  }
  return sites;
}

// Whether the gap between two boxes is under half the smaller's diagonal.
bool areNear(const Box& a, const Box& b) {
  const glm::vec3 gap = glm::max(glm::max(a.low - b.high, b.low - a.high), 0.f);
  return glm::length(gap) <= std::min(a.diagonal(), b.diagonal()) / 2;
}

}  // namespace

std::vector<uint32_t> guessShadowGroups(const Loaded& loaded) {
  std::vector<uint32_t> groups(loaded.scene.nodes.size());
  if (loaded.scopes.empty()) return groups;

  const std::vector<Site> sites = sitesOf(loaded.scene);
  DisjointSets joined(sites.size());
  for (uint32_t a = 0; a < sites.size(); ++a) {
    for (uint32_t b = 0; b < sites.size(); ++b) {
      if (areNear(sites[a].bounds, sites[b].bounds)) joined.join(a, b);
    }
  }
  const std::vector<uint32_t> numbers = joined.numbered();
  for (size_t i = 0; i < sites.size(); ++i) {
    for (const NodeId node : sites[i].nodes) groups[node] = numbers[i];
  }
  return groups;
}

}  // namespace ringlet
