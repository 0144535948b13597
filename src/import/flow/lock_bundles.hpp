#pragma once

#include "groom/hair_mesh.hpp"
#include "import/flow/place_locks.hpp"

namespace ringlet {

// Of a lock that lies on a card or shell. It keeps strands out of one plane, where they would shine as one.
inline float sheetThickness(const Lock& lock) { return 0.5f * lock.halfWidth; }

// One bundle of four guides for each lock, in the file's coordinates. A bundle is as wide as its strip of surface and
// as deep as the hair under that, so it tapers where they do. The guides have the surface's colours.
HairMesh bundlesOf(const HairSurface& hair, std::span<const Lock> locks);

}  // namespace ringlet
