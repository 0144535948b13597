#pragma once

#include <array>

#include "ringlet/strands.hpp"

namespace ringlet {

// One root face's stack of layers, as the guides through its corners, in order round the face.
// A triangle repeats its last guide. All four guides have the same number of points, one a layer.
using Bundle = std::array<uint32_t, 4>;

struct RINGLET_API HairMesh {
  Strands guides;  // one for each distinct path of a bundle's corner, root first; strands inherit their attributes
  std::vector<Bundle> bundles;

  bool empty() const { return bundles.empty(); }

  // Throws Error unless the guides pass their own check, and each bundle has four of them with the same number of
  // points, at least two.
  void check() const;
};

}  // namespace ringlet
