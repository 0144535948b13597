#pragma once

#include "groom/strands.hpp"
#include "ringlet/hair_mesh.hpp"

namespace ringlet {

// Where only one of the two has colours, the other takes the first of them.
void append(HairMesh& whole, const HairMesh& part);

}  // namespace ringlet
