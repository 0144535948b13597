#pragma once

#include "geometry/mesh_distance.hpp"
#include "geometry/topology.hpp"
#include "import/root_rule.hpp"
#include "import/solids/root_faces.hpp"

// Telling an extruded solid's root from its tips.
namespace ringlet {

// What the rules know besides the piece itself.
struct RootClues {
  RootFaces named;
  const MeshDistance& head;  // may be empty
};

// The vertices of a piece at one of its ends. A named root is recognised only if they are in order along its edge.
using End = std::vector<uint32_t>;

struct RootEnd {
  size_t end;  // index into the candidates
  RootRule rule;
};

// Applies the first rule that clearly prefers one of the ends, of which there must be two or more.
RootEnd chooseRoot(const Surface& piece, std::span<const End> ends, const RootClues& clues);

struct Root {
  uint32_t edge;  // an open edge of the piece, at its root
  RootRule rule;
};

// The root of an open solid. The piece must have an open edge.
Root findRoot(const Topology& piece, const RootFaces& rootFaces);

}  // namespace ringlet
