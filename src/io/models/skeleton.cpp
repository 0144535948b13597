#include "io/models/skeleton.hpp"

#include <algorithm>

#include "import/parts/names.hpp"
#include "io/bytes/text.hpp"

namespace ringlet::io {
namespace {

enum class Region { None, Body, Head };

std::vector<Region> regionsOf(const Rig& rig) {
  std::vector<Region> regions(rig.nodes.size());
  for (const RigMesh& mesh : rig.meshes) {
    for (const RigMesh::Bone& bone : mesh.bones) {
      const std::string& name = rig.nodes[bone.node].name;
      const bool isHead = lowerCase(name).find("head") != std::string::npos || kindOfName(name) == NameKind::Hair;
      regions[bone.node] = isHead ? Region::Head : Region::Body;
    }
  }
  if (std::ranges::count(regions, Region::Head) == 0) return std::vector<Region>(regions.size());
  for (size_t i = 0; i < regions.size(); ++i) {
    if (const auto& parent = rig.nodes[i].parent) regions[i] = std::max(regions[i], regions[*parent]);
  }
  return regions;
}

}  // namespace

std::vector<std::vector<bool>> verticesOfBody(const Rig& rig) {
  const std::vector<Region> regions = regionsOf(rig);
  std::vector<std::vector<bool>> all;
  for (const RigMesh& mesh : rig.meshes) {
    std::vector<float> lean(mesh.positions.size(), mesh.bones.empty() && regions[mesh.node] == Region::Body ? 1 : 0);
    for (const auto& [vertex, bone, weight] : mesh.influences) {
      lean[vertex] += regions[mesh.bones[bone].node] == Region::Body ? weight : -weight;
    }
    std::vector<bool>& ofBody = all.emplace_back(lean.size());
    std::transform(lean.begin(), lean.end(), ofBody.begin(), [](float each) { return each > 0; });
    if (4 * std::count(ofBody.begin(), ofBody.end(), true) < std::ssize(ofBody)) ofBody.assign(ofBody.size(), false);
  }
  return all;
}

}  // namespace ringlet::io
