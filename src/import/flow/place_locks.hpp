#pragma once

#include "import/flow/streamline.hpp"

namespace ringlet {

// A strip of the surface round one streamline.
struct Lock {
  Streamline path;
  float halfWidth;
  float girth;  // the mean width of opaque surface that it stands for; neighbours share what they both cover
};

// Locks that cover all the opaque surface, about evenly spaced. Each runs its full length, so they crowd together
// towards a crown or a point, as hair does.
std::vector<Lock> placeLocks(const HairSurface& hair, const Flow& flow);

}  // namespace ringlet
