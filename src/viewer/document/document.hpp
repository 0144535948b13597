#pragma once

#include <string>

#include "app/build/build.hpp"

namespace ringlet::viewer {

// What the window shows. All of it follows from `settings`, camera included, so `render` can draw the same picture.
// Panels read it freely, and change it only through `edit`.
struct Document {
  Settings settings;
  Settings effective;  // with every guess filled in: what the panels show
  Sources sources;
  Scene scene;
  View view;

  uint64_t revision = 0;           // grows with every edit
  uint64_t conditions = 0;         // grows with every edit to something other than the timings' Combination
  std::string error;               // for the user, until it is dismissed
  std::optional<Settings> wanted;  // an edit that needs files read, until a Session takes it
};

// Throws Error if the settings make no scene. A file with no hair is shown all the same, with advice in `error`.
Document openDocument(const Settings& settings, const Sources& sources);

// Rebuilds whatever the new settings change. If they make no scene, sets `error` and leaves the rest as it was.
// Settings that need other sources are only noted in `wanted`.
void edit(Document& document, Settings settings);

// Replaces the scene by one from newly read sources, and drops the old error. Throws Error, and then changes nothing.
void adopt(Document& document, const Settings& settings, const Sources& sources);

Settings withCameraOf(Settings settings, const Settings& other);

// Grows sources.hair[index] in another mesh, with the camera held still. What was guessed from the file's own mesh,
// such as the number of strands and the style's scale, stays, or it would flicker during a drag.
void replaceHairMesh(Document& document, size_t index, std::shared_ptr<const HairMesh> mesh);

void moveCamera(Document& document, const LookAt& camera);

// "hero", or the first file's name.
std::string nameOf(const Document& document);

}  // namespace ringlet::viewer
