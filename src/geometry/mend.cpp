#include "geometry/mend.hpp"

#include <algorithm>
#include <numeric>

#include "ringlet/box.hpp"

namespace ringlet {
namespace {

constexpr float kNoSize = 1e-3f;  // of the piece's diagonal

Box boundsOfEdges(const Topology& piece, bool (Topology::*isChosen)(uint32_t) const) {
  Box box;
  for (uint32_t edge = 0; edge < piece.edgeCount(); ++edge) {
    if (!(piece.*isChosen)(edge)) continue;
    box.add(piece.surface().positions[piece.from(edge)]);
    box.add(piece.surface().positions[piece.to(edge)]);
  }
  return box;
}

}  // namespace

Surface withoutMirrorWall(Surface piece) {
  const Box seam = boundsOfEdges(Topology(piece), &Topology::isBranching);
  if (seam.empty()) return piece;
  const float tolerance = kNoSize * boundsOf(piece.positions).diagonal();
  for (int axis = 0; axis < 3; ++axis) {
    if (seam.size()[axis] > tolerance) continue;
    const auto isOnMirror = [&](uint32_t vertex) {
      return std::abs(piece.positions[vertex][axis] - seam.centre()[axis]) <= tolerance;
    };
    std::vector<uint32_t> kept(piece.size());
    std::iota(kept.begin(), kept.end(), 0);
    std::erase_if(kept, [&](uint32_t face) { return std::ranges::all_of(piece[face], isOnMirror); });
    if (!kept.empty()) return facesOf(piece, kept);
  }
  return piece;
}

Surface withPinholeClosed(Surface piece) {
  const Topology topology(piece);
  const Box opening = boundsOfEdges(topology, &Topology::isOpen);
  if (opening.empty() || opening.diagonal() >= kNoSize * boundsOf(piece.positions).diagonal()) return piece;

  std::vector<uint32_t> mergedInto(piece.positions.size());
  std::iota(mergedInto.begin(), mergedInto.end(), 0);
  uint32_t point = kNoIndex;
  for (uint32_t edge = 0; edge < topology.edgeCount(); ++edge) {
    if (!topology.isOpen(edge)) continue;
    if (point == kNoIndex) point = topology.from(edge);
    mergedInto[topology.from(edge)] = mergedInto[topology.to(edge)] = point;
  }
  Surface closed{.positions = piece.positions, .uvs = piece.uvs};
  for (uint32_t face = 0; face < piece.size(); ++face) {
    std::vector<uint32_t> corners(piece[face].begin(), piece[face].end());
    for (uint32_t& vertex : corners) vertex = mergedInto[vertex];
    closed.add(corners);
  }
  return closed.empty() ? piece : closed;
}

}  // namespace ringlet
