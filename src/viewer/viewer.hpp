#pragma once

#include "app/project.hpp"
#include "app/settings/settings.hpp"

namespace ringlet::viewer {

// Whether there is a screen to open a window on.
bool displayAvailable();

// Shows the scene in a window until the user closes it. Throws Error if there is no OpenGL 4.5, or if these first
// settings make no scene; later errors are shown in the window. `sceneFile` is where they came from, or empty.
void run(const Settings& settings, const Loaded& loaded, const std::string& sceneFile);

}  // namespace ringlet::viewer
