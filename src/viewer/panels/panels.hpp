#pragma once

#include "viewer/document/document.hpp"
#include "viewer/document/playback.hpp"
#include "viewer/drawing/canvas.hpp"
#include "viewer/drawing/comparison.hpp"
#include "viewer/drawing/timings.hpp"
#include "viewer/editing/lab.hpp"
#include "viewer/editing/part_editor.hpp"
#include "viewer/panels/tools.hpp"
#include "viewer/panels/widgets.hpp"

// Each panel is one function, in a file of its name, that is called once an ImGui frame.
namespace ringlet::viewer {

using PartSearch = std::array<char, 256>;  // what the user has typed to shorten the list of parts

// These stack up in the side bar, into the current ImGui window.
void drawingPanel(Document& document);
void partsPanel(PartEditor& editor, PartSearch& search, Document& document);  // shows nothing if there are none
void timingsPanel(std::vector<Timing>& timings, Comparison& comparison, const Document& document,
                  std::string_view device);
void settingsPanel(Document& document);

// Whether that panel shows this setting, so that settingsPanel need not.
bool inDrawingPanel(const Setting& setting);
bool inPartsPanel(const Setting& setting);

// The picture, which follows the area's size, the camera's controls, and the tools.
void viewportPanel(Document& document, Canvas& canvas, Tools& tools, Area area);

void playbackPanel(Playback& playback, Document& document, Area area);

// The list of what the mouse and keys do, as a dialog. It clears `open` when it is closed.
void shortcutsPanel(bool& open);

// The document's error, if it has one, across the top of the area.
void errorPanel(Document& document, Area area);

// The curve lab, which takes the place of all of these: its side bar, and its sheet. Both are in lab_panel.cpp.
void labPanel(Lab& lab);
void labSheet(Lab& lab, Area area);

}  // namespace ringlet::viewer
