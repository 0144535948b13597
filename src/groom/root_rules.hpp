#pragma once

#include <string_view>

#include "groom/root_faces.hpp"
#include "groom/topology.hpp"

namespace ringlet {

// The ways to tell a piece's root from its tips, the most trusted first.
enum class RootRule {
  NamedRoot,  // faces in a group or material named root
  OpenRim,    // the solid's one opening
};

struct Root {
  uint32_t edge;  // an open edge of the piece, at its root
  RootRule rule;
};

// Applies the first rule that decides. The piece must have an open edge.
Root findRoot(const Topology& piece, const RootFaces& rootFaces);

// For `info`: "named root", "open rim".
std::string_view describe(RootRule rule);

}  // namespace ringlet
