#pragma once

#include "geometry/fields/surface_walk.hpp"
#include "import/flow/flow.hpp"

namespace ringlet {

constexpr float kStreamlineStep = 0.005f;

// Hair does not run over a sharper crease than this, 70 degrees: it is the edge of a lock.
constexpr float kCreaseCosine = 0.34f;

// Steps along the flow, root first, each heading for the tip.
using Streamline = std::vector<Walker>;

// The whole run of hair through a point: from its parting or root to its tip, as far as the texture is opaque.
Streamline traceStreamline(const HairSurface& hair, const Flow& flow, const SurfacePoint& seed);

// At the point, heading one way or the other along the flow.
Walker alongFlow(const TriangleMesh& mesh, const Flow& flow, const SurfacePoint& point);

// Where a walk to the right, or to the left for a negative distance, stops short of the lock's edge or far side.
SurfacePoint stepAside(const TriangleMesh& mesh, const Walker& from, float distance);

}  // namespace ringlet
