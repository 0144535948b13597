#pragma once

#include <set>

#include "geometry/mesh_distance.hpp"
#include "geometry/surface.hpp"
#include "groom/hair_mesh.hpp"
#include "import/root_rule.hpp"

namespace ringlet {

// A piece of surface that was modelled by extruding, and the layers that it was modelled with.
struct ExtrudedSolid {
  std::vector<uint32_t> faces;  // of the whole surface
  HairMesh hair;
  Mesh scalp;  // faces that hair was extruded from among, and that were left bare
  RootRule rule;
};

struct RecoveredSolids {
  std::vector<ExtrudedSolid> solids;
  std::vector<uint32_t> otherFaces;  // in order; a piece that is in the surface twice counts once
};

// Finds the exact layers of the extruded solids, piece by connected piece. `rootFaces` are those that the file marks as
// roots, if any, and are not part of `surface`. `head` helps to find roots. Positions must be within
// limits::kCoordinate.
RecoveredSolids recoverSolids(Surface surface, Surface rootFaces, const MeshDistance& head);

}  // namespace ringlet
