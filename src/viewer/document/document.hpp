#pragma once

#include <string>

#include "app/project.hpp"

namespace ringlet::viewer {

// What the window shows. All of it follows from `settings`, camera included, so `render` can draw the same picture.
// Panels read it freely, and change it only through `edit`.
struct Document : Project {
  Settings effective;  // with every guess filled in: what the panels show
  Moment shown;        // the still one, unless Playback has moved it

  uint64_t revision = 0;           // grows with every edit
  uint64_t conditions = 0;         // grows with every edit to something other than the timings' Combination
  std::string error;               // for the user, until it is dismissed
  std::optional<Settings> wanted;  // an edit that needs files read, until a Session takes it
};

// A file with no hair is shown all the same, with advice in `error`.
Document openDocument(Project project);

// Rebuilds whatever the new settings change. If they make no scene, sets `error` and leaves the rest as it was.
// Settings that need the files read again are only noted in `wanted`.
void edit(Document& document, Settings settings);

// Replaces the scene by one that was newly read, and drops the old error.
void adopt(Document& document, Project project);

Settings withCameraOf(Settings settings, const Settings& other);

// As withShape, with the camera held still.
void replaceShape(Document& document, NodeId node, const std::shared_ptr<const Shape>& shape);

void moveCamera(Document& document, const LookAt& camera);

// "hero", or the first file's name.
std::string nameOf(const Document& document);

}  // namespace ringlet::viewer
