#pragma once

#include "app/settings/settings.hpp"
#include "ringlet/scene.hpp"

// From settings to a scene's lights.
namespace ringlet {

// With no other light asked for, a key, a fill and a rim light stand relative to the camera, under a faint even sky.
bool usesStudioLights(const Settings& settings);

// Adds the lights as nodes, and sets the ambient light. It turns and scales the environment, whose sky is loaded
// already.
void addLights(Scene& scene, const LookAt& camera, const Settings& settings);

// Turns the lights and the environment about a point.
void turnLights(Scene& scene, const glm::dmat3& turn, glm::dvec3 pivot);

}  // namespace ringlet
