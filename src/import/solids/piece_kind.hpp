#pragma once

#include <string_view>

#include "geometry/topology.hpp"

namespace ringlet {

// What a connected piece of surface looks like, by its topology alone.
enum class PieceKind {
  OpenSolid,    // closed quad loops, caps, and an opening
  ClosedSolid,  // no opening
  Tube,         // closed quad loops and no caps
  Sheet,        // no closed quad loop
  Triangles,    // no quads at all
  Branching,    // more than two faces at some edge
};

// `rungs` is from findRungs.
PieceKind classify(const Topology& piece, const std::vector<bool>& rungs);

// For messages: "a closed solid".
std::string_view describe(PieceKind kind);

}  // namespace ringlet
