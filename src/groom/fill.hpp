#pragma once

#include "groom/filling.hpp"
#include "groom/hair_mesh.hpp"

// Sparse strands as guides, with hair between them.
namespace ringlet {

// Bundles that span neighbouring guides, and never a parting or a bald patch: triangles where three stay together from
// root to tip, ribbons along a single row, and a small lock round each guide that is left alone.
// Only open guides with the same number of points are joined, point to point. Lone points grow nothing.
// The result's guides keep their attributes, and closed ones stay closed.
// `originals` receives, for each of them, the given guide that it is or lies beside.
HairMesh bundlesBetween(const Strands& guides, std::vector<uint32_t>* originals = nullptr);

// The guides, then exactly `count` blends in the bundles that were made between them. It is for what strands grown on
// the GPU cannot have: widths from point to point, loops, and thousands of bends.
// `blends` receives each one's place among the mesh's guides.
Strands withBlends(const Strands& guides, const HairMesh& mesh, uint32_t count, std::vector<Follower>& blends);

}  // namespace ringlet
