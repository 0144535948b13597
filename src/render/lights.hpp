#pragma once

#include "render/frame.hpp"

namespace ringlet {

// Gives the frame its lights: the scene's own, the suns of its sky, and lines along which the rest of the sky is
// sampled.
void setLights(const DrawList& list, Frame& frame);

// A rotation from view space, after which Z runs along a light. Its X and Y follow the world, not the camera.
glm::mat4 lightFromViewOf(glm::vec3 toLightInWorld, const Frame& frame);

}  // namespace ringlet
