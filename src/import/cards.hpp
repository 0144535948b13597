#pragma once

#include <set>

#include "geometry/pieces.hpp"
#include "groom/hair_mesh.hpp"
#include "import/solids/root_rules.hpp"

namespace ringlet {

struct FoundCards {
  HairMesh hairMesh;
  std::set<RootRule> rules;  // those that decided some piece
  std::vector<bool> grown;   // one a piece
};

// The quads of a triangulated card, tube or sheet, if the exporter kept them in order: each quad's halves together,
// or all the first halves and then all the second. Cards are too often sheared or tapered for their shape to tell.
std::optional<Surface> pairCardTriangles(const Surface& piece);

// Grows hair from the pieces that are cards, tubes or irregular sheets, and leaves the rest alone. Where the pieces'
// shape shows the middle of the hairstyle, and which way is up, that is used in place of what `clues` say.
FoundCards findCards(std::span<const Piece> pieces, RootClues clues);

}  // namespace ringlet
