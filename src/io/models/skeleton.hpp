#pragma once

#include "io/models/rig.hpp"

namespace ringlet::io {

// For each vertex of each mesh, whether it belongs to a bone below the head: a limb, the trunk or a prop in a hand.
// Many characters are one mesh with one material, and then only their skeleton tells what cannot be hair.
//
// A mesh that is mostly on the head has none, since long hair is bound to the spine too. Nor has any mesh of a rig with
// no bone that is named head.
std::vector<std::vector<bool>> verticesOfBody(const Rig& rig);

}  // namespace ringlet::io
