#include "groom/find_hair.hpp"

#include <set>

#include "groom/piece_kind.hpp"
#include "groom/pieces.hpp"
#include "groom/recover_layers.hpp"
#include "groom/root_rules.hpp"

namespace ringlet {
namespace {

void append(HairMesh& whole, const HairMesh& part) {
  const auto first = static_cast<uint32_t>(whole.guides.size());
  for (size_t i = 0; i < part.guides.size(); ++i) whole.guides.add(part.guides[i]);
  for (const auto& [a, b, c, d] : part.bundles) whole.bundles.push_back({first + a, first + b, first + c, first + d});
}

// Adds one piece to what was found, and returns the rule that gave its root; or throws NotHair and adds nothing.
RootRule addPiece(FoundHair& found, const Surface& piece, const RootFaces& rootFaces) {
  const Topology topology(piece);
  const std::vector<bool> rungs = findRungs(topology);
  if (const PieceKind kind = classify(topology, rungs); kind != PieceKind::OpenSolid) {
    throw NotHair(std::string(describe(kind)));
  }
  const Root root = findRoot(topology, rootFaces);
  const ExtrusionTree tree = findExtrusions(topology, rungs, root.edge);
  append(found.hairMesh, recoverLayers(piece, tree, rootFaces));
  if (const std::vector<uint32_t>& bare = tree.extrusions.front().caps; !bare.empty()) {
    append(found.scalp, split(piece, {&bare, 1}).front());
  }
  return root.rule;
}

}  // namespace

FoundHair findHair(Surface surface, Surface rootFaces) {
  const RootFaces roots(std::move(rootFaces));
  FoundHair found;
  std::set<RootRule> rules;
  for (const Piece& piece : findPieces(std::move(surface))) {
    try {
      rules.insert(addPiece(found, piece.surface, roots));
    } catch (const NotHair& why) {
      found.skipped.push_back({piece.firstFace, why.what()});
    }
  }
  for (const RootRule rule : rules) found.rootRule.append(found.rootRule.empty() ? "" : ", ").append(describe(rule));
  return found;
}

}  // namespace ringlet
