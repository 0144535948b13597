#pragma once

#include <optional>
#include <string_view>

#include "geometry/mesh_distance.hpp"
#include "geometry/topology.hpp"
#include "import/solids/root_faces.hpp"

// Telling a piece's root from its tips. `--flip` is no rule here: it reverses the finished guides.
namespace ringlet {

// The most trusted first.
enum class RootRule {
  NamedRoot,      // faces in a group or material named root
  OpenRim,        // the solid's one opening
  OnlyFit,        // the one end from which a capped solid can have been extruded, as with a fork
  NearestHead,    // the end nearest the head
  NearestMiddle,  // the end nearest the middle of the whole hairstyle
  UvDirection,    // the end at the top of the texture
  HigherEnd,
  NearbyCards,  // an irregular sheet runs the way of the cards near it
};

// What the rules know besides the piece itself.
struct RootClues {
  RootFaces named;
  MeshDistance head;                // may be empty
  std::optional<glm::vec3> middle;  // of the whole hairstyle; a lone piece has none
  glm::vec3 up{0, 1, 0};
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

// For `info`: "named root", "open rim".
std::string_view describe(RootRule rule);

}  // namespace ringlet
