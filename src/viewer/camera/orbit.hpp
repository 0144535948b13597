#pragma once

#include "ringlet/view.hpp"

namespace ringlet::viewer {

// Camera moves. A drag is measured in heights of the picture, x to the right and y down, so that it does the same
// in a window of any size.

// Turns the camera about its target, as if the scene stood on a turntable along `camera.up`. Stops short of the poles.
LookAt orbited(LookAt camera, glm::vec2 drag);

// Slides the camera so that whatever is as far away as the target stays under the pointer.
LookAt panned(LookAt camera, glm::vec2 drag);

// Moves towards the target by a fixed share of the distance for each notch of the wheel. `sceneSize` sets the limits.
LookAt zoomed(LookAt camera, float notches, float sceneSize);

}  // namespace ringlet::viewer
