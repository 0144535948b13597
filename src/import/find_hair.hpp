#pragma once

#include <string>

#include "geometry/surface.hpp"
#include "groom/hair_mesh.hpp"

namespace ringlet {

struct SkippedPiece {
  uint32_t firstFace;
  std::string reason;
};

struct FoundHair {
  HairMesh hairMesh;
  Mesh scalp;            // faces that hair was extruded from among, and that were left bare
  std::string rootRule;  // every rule that decided some piece, the most trusted first
  std::vector<SkippedPiece> skipped;
};

void append(HairMesh& whole, const HairMesh& part);

// Turns a modeller's surface into a hair mesh, piece by connected piece. `rootFaces` are those that the file marks
// as roots, if any, and are not part of `surface`. `head` helps to find roots. Positions must be within
// limits::kCoordinate.
FoundHair findHair(Surface surface, Surface rootFaces = {}, const Mesh& head = {});

}  // namespace ringlet
