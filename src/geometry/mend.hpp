#pragma once

#include "geometry/topology.hpp"

// Undoing what modelling tools leave in a solid that is no part of its shape.
namespace ringlet {

// A mirrored half keeps the faces that lie on the mirror, as a wall inside the whole. Removes them, if the mirror is
// square to an axis.
Surface withoutMirrorWall(Surface piece);

// A curve that tapers to nothing is exported with an opening of no size. If the piece has only that opening, makes its
// vertices one.
Surface withPinholeClosed(Surface piece);

}  // namespace ringlet
