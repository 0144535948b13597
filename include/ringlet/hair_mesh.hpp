#pragma once

#include <array>

#include "ringlet/strands.hpp"

namespace ringlet {

// One root face's stack of layers, as the guides through its corners, in order round the face.
// A triangle repeats its last guide. All four guides have the same number of points, one a layer.
using Bundle = std::array<uint32_t, 4>;

struct HairMesh {
  Strands guides;  // one for each distinct path of a bundle's corner, root first; strands take their colours
  std::vector<Bundle> bundles;

  bool empty() const { return bundles.empty(); }
};

}  // namespace ringlet
