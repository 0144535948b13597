#pragma once

#include "groom/hair_mesh.hpp"
#include "import/solids/root_rules.hpp"

namespace ringlet {

struct CappedSolid {
  HairMesh hair;
  RootRule rule;
  bool blunt;  // see endsBluntly
};

// The hair in a solid with no opening, found by taking away each patch of faces that could be its root.
// `rungs` is from findRungs, and no edge may branch. Throws NotHair for a head, a ball, a box and their like.
CappedSolid recoverCappedSolid(const Topology& solid, const std::vector<bool>& rungs, const RootClues& clues);

}  // namespace ringlet
