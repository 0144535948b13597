#pragma once

#include "app/build/sources.hpp"
#include "app/settings/settings.hpp"
#include "ringlet/scene.hpp"

namespace ringlet {

// Quick enough for every move of a slider: a shape, pose or mesh whose inputs have not changed since the last call with
// these sources keeps its address, so the renderer does not upload it again. One thread at a time for one Sources.
// The default lights are placed relative to the camera that buildView gives.
Scene buildScene(const Sources& sources, const Settings& settings);

// Whatever the settings leave open about the camera is chosen to frame the scene's hair.
View buildView(const Sources& sources, const Scene& scene, const Settings& settings);

// Takes from `under` whatever would undo a choice of `over`: a plain colour would hide its pigment, for one.
void giveWay(Settings& under, const Settings& over);

// The settings with the preset's or a guessed value in place of each missing one: what a panel shows. Only those whose
// absence means something stay empty: preset, colour and light. Keep editing the original, so that guesses stay
// guesses. Of several instances, the first stands for all.
Settings effectiveSettings(const Sources& sources, const Scene& scene, const Settings& settings);

}  // namespace ringlet
