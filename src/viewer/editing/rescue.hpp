#pragma once

#include "viewer/document/session.hpp"
#include "viewer/editing/editor.hpp"

namespace ringlet::viewer {

// For when the window has to close unasked. Saves unsaved meshes and settings under new names, beside their files or
// else in the home folder. Returns what to add to the message, which is nothing if there were no edits.
std::string rescueEdits(const Document& document, Editor& editor, const Session& session);

}  // namespace ringlet::viewer
