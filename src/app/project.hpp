#pragma once

#include "app/build/load.hpp"
#include "ringlet/view.hpp"

namespace ringlet {

// All that there is to draw at one time.
struct Moment {
  Scene scene;
  View view;
  LookAt lookAt;  // what the view's camera was made from
};

// Settings, and the scene that they turn into. The command line, the viewer and ringlet::Hair each keep one.
struct Project {
  Settings settings;
  Loaded loaded;
  Moment still;  // before anything moves. Its nodes are the loaded scene's, and then the lights.

  // Two projects have the same number only if a simulation of one holds for the other.
  uint64_t simulation = 0;

  // If a file is animated, points of the hair at some moments from its start to its end: what the camera frames.
  std::vector<std::vector<glm::vec3>> outlines;
};

// These four throw Error if the settings make no scene.

Project makeProject(Settings settings, Loaded loaded);

// Brings what is stale, and all that follows from it, up to date with the project's settings. It reads no files.
Project refreshed(Project project, Stale stale);

// Makes again only what the new settings make stale, which must be less than the files.
Project withSettings(Project project, Settings settings);

// With another shape, as if it had been read, wherever the loaded scene has the one that this node has. What was
// guessed from the file, such as the number of strands and the style's scale, stays.
Project withShape(Project project, NodeId node, const std::shared_ptr<const Shape>& shape);

// The camera that these settings would give. Whatever they leave open is chosen to frame the hair.
LookAt lookAtFor(const Project& project, const Settings& settings);

// The settings with the preset's or a guessed value in place of each missing one: what a panel shows. Only those whose
// absence means something stay empty, such as the preset, colour and light. Keep editing the original, so that guesses
// stay guesses. Of several grooms, the first stands for all.
Settings effectiveSettings(const Project& project);

}  // namespace ringlet
