#include "groom/root_rules.hpp"

#include <cassert>

namespace ringlet {

Root findRoot(const Topology& piece, const RootFaces& rootFaces) {
  const std::vector<glm::vec3>& positions = piece.surface().positions;
  uint32_t openEdge = kNoIndex;
  for (uint32_t edge = 0; edge < piece.edgeCount(); ++edge) {
    if (!piece.isOpen(edge)) continue;
    if (rootFaces.hasEdge(positions[piece.from(edge)], positions[piece.to(edge)])) return {edge, RootRule::NamedRoot};
    openEdge = edge;
  }
  assert(openEdge != kNoIndex);
  return {openEdge, RootRule::OpenRim};
}

std::string_view describe(RootRule rule) {
  switch (rule) {
    case RootRule::NamedRoot: return "named root";
    case RootRule::OpenRim: return "open rim";
  }
  return {};
}

}  // namespace ringlet
