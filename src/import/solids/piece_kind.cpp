#include "import/solids/piece_kind.hpp"

namespace ringlet {

PieceKind classify(const Topology& piece, const std::vector<bool>& rungs) {
  bool hasOpening = false;
  bool hasLoop = false;
  bool hasCap = false;
  for (uint32_t edge = 0; edge < piece.edgeCount(); ++edge) {
    if (piece.isBranching(edge)) return PieceKind::Branching;
    hasOpening |= piece.isOpen(edge);
    hasLoop |= rungs[edge];
    hasCap |= !rungs[edge] && !rungs[piece.next(edge)];
  }
  if (piece.edgeCount() == 3 * piece.surface().size()) return PieceKind::Triangles;
  if (!hasOpening) return PieceKind::ClosedSolid;
  if (!hasLoop) return PieceKind::Sheet;
  return hasCap ? PieceKind::OpenSolid : PieceKind::Tube;
}

std::string_view describe(PieceKind kind) {
  switch (kind) {
    case PieceKind::OpenSolid: return "a solid with an open root";
    case PieceKind::ClosedSolid: return "a closed solid";
    case PieceKind::Tube: return "a hoop, or a ball with unmerged poles";
    case PieceKind::Sheet: return "a sheet that was never extruded";
    case PieceKind::Triangles: return "triangles that do not pair into quads";
    case PieceKind::Branching: return "more than two faces meet at an edge; delete the inner faces";
  }
  return {};
}

}  // namespace ringlet
