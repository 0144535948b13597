#pragma once

#include "groom/hair_mesh.hpp"
#include "import/solids/extrusions.hpp"
#include "import/solids/root_faces.hpp"

namespace ringlet {

// Divides a polygon into a fan of quads, and a triangle if one is left over.
void appendQuads(std::vector<Quad>& quads, std::span<const uint32_t> polygon);

// The hair mesh inside an extruded solid: one bundle for each cap that was raised, or several for a cap of more than
// four corners. An export holds only the outer surface, so the corners inside each layer are solved: they keep the
// shape of the caps, and blend into that of the root faces where there are any.
// Throws NotHair if the layers do not fit together.
HairMesh recoverLayers(const Surface& solid, const ExtrusionTree& tree, const RootFaces& rootFaces);

}  // namespace ringlet
