#pragma once

#include "app/build/load.hpp"

namespace ringlet {

// The loaded scene, node for node, with the settings and the guesses applied to its grooms and solids.
// Shapes are slow to make, and new to the renderer. So pass the `earlier` result, if no setting since has made shapes
// stale, and they are kept.
Scene applySettings(const Loaded& loaded, const Settings& settings, const Scene* earlier = nullptr);

// Gives a groom that the settings were applied to the points, or the strands, that its file has at another moment.
void applyMotion(Groom& applied, const Groom& asRead, const Groom& moved, const Settings& own);

// How many of the scene's units make a metre, for styles and physics.
float unitsPerMetreOf(const Loaded& loaded, const Settings& settings);

}  // namespace ringlet
