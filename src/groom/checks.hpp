#pragma once

#include "ringlet/hair_mesh.hpp"

// For arrays that a caller has filled. Each throws Error, with the place and the cause.
namespace ringlet {

void checkStrands(const Strands& strands);
void checkHairMesh(const HairMesh& mesh);
void checkGrowth(uint32_t strands, uint32_t segments);

}  // namespace ringlet
