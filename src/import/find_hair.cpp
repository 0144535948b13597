#include "import/find_hair.hpp"

#include <set>

#include "geometry/mend.hpp"
#include "geometry/pair_triangles.hpp"
#include "geometry/pieces.hpp"
#include "import/cards.hpp"
#include "import/solids/capped_solid.hpp"
#include "import/solids/piece_kind.hpp"
#include "import/solids/recover_layers.hpp"
#include "import/solids/root_rules.hpp"

namespace ringlet {
namespace {

// Adds one piece to what was found, and returns the rule that gave its root; or throws NotHair and adds nothing.
RootRule addPiece(FoundHair& found, const Surface& piece, const RootClues& clues) {
  const Topology topology(piece);
  const std::vector<bool> rungs = findRungs(topology);
  const PieceKind kind = classify(topology, rungs);
  if (kind == PieceKind::ClosedSolid) {
    const CappedSolid solid = recoverCappedSolid(topology, rungs, clues);
    append(found.hairMesh, solid.hair);
    return solid.rule;
  }
  if (kind != PieceKind::OpenSolid) throw NotHair(std::string(describe(kind)));
  const Root root = findRoot(topology, clues.named);
  const ExtrusionTree tree = findExtrusions(topology, rungs, root.edge);
  append(found.hairMesh, recoverLayers(piece, tree, clues.named));
  if (const std::vector<uint32_t>& bare = tree.extrusions.front().caps; !bare.empty()) {
    append(found.scalp, split(piece, {&bare, 1}).front());
  }
  return root.rule;
}

}  // namespace

void append(HairMesh& whole, const HairMesh& part) {
  const auto first = static_cast<uint32_t>(whole.guides.size());
  // Where only one of the two has colours, the other takes the first of them.
  std::vector<glm::vec3>& colours = whole.guides.colours;
  if (!part.guides.colours.empty()) colours.resize(whole.guides.points.size(), part.guides.colours.front());
  colours.insert(colours.end(), part.guides.colours.begin(), part.guides.colours.end());
  for (size_t i = 0; i < part.guides.size(); ++i) whole.guides.add(part.guides[i]);
  if (!colours.empty()) colours.resize(whole.guides.points.size(), glm::vec3(colours.front()));
  for (const auto& [a, b, c, d] : part.bundles) whole.bundles.push_back({first + a, first + b, first + c, first + d});
}

FoundHair findHair(Surface surface, Surface rootFaces, const Mesh& head) {
  const RootClues clues{.named = RootFaces(std::move(rootFaces)), .head = MeshDistance(head)};
  std::vector<Piece> pieces = findPieces(std::move(surface));
  // The cap of a tip that tapers to nothing is a piece of no size.
  const auto hasNoSize = [](const Piece& piece) { return boundsOf(piece.surface.positions).diagonal() == 0; };
  std::erase_if(pieces, hasNoSize);
  for (Piece& piece : pieces) {
    piece.surface = withoutMirrorWall(std::move(piece.surface));
    std::optional<Surface> card = pairCardTriangles(piece.surface);
    piece.surface = card ? std::move(*card) : pairTriangles(std::move(piece.surface));
    piece.surface = withPinholeClosed(std::move(piece.surface));
  }
  FoundCards cards = findCards(pieces, clues);
  FoundHair found{.hairMesh = std::move(cards.hairMesh)};
  std::set<RootRule> rules = std::move(cards.rules);
  for (size_t i = 0; i < pieces.size(); ++i) {
    if (cards.grown[i]) continue;
    const Piece& piece = pieces[i];
    try {
      rules.insert(addPiece(found, piece.surface, clues));
    } catch (const NotHair& why) {
      found.skipped.push_back({piece.firstFace, why.what()});
    }
  }
  for (const RootRule rule : rules) found.rootRule.append(found.rootRule.empty() ? "" : ", ").append(describe(rule));
  return found;
}

}  // namespace ringlet
