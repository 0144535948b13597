#pragma once

#include <set>

#include "groom/hair_mesh.hpp"
#include "groom/pieces.hpp"
#include "groom/root_rules.hpp"

namespace ringlet {

struct FoundCards {
  HairMesh hairMesh;
  std::set<RootRule> rules;  // those that decided some piece
  std::vector<bool> grown;   // one a piece
};

// Grows hair from the pieces that are cards, tubes or irregular sheets, and leaves the rest alone. Where the pieces'
// shape shows the middle of the hairstyle, and which way is up, that is used in place of what `clues` say.
FoundCards findCards(std::span<const Piece> pieces, RootClues clues);

}  // namespace ringlet
