#pragma once

#include <imgui.h>

#include <string>
#include <string_view>

#include "viewer/window/imgui_versions.hpp"

namespace ringlet::viewer {

// A rectangle of the window, in pixels.
struct Area {
  ImVec2 corner, size;
};

// Begins an ImGui window that fills the area and that the user cannot move. End it with ImGui::End.
void beginFixedWindow(const char* name, Area area, ImGuiWindowFlags flags = 0);

// Begins a small window as large as its contents, with the middle of its lower edge at `foot`. End it likewise.
void beginFloatingBar(const char* name, ImVec2 foot);

// Opens a modal dialog in the middle of the window; a height of 0 fits the contents. If true, end it with EndPopup.
bool beginDialog(const char* title, ImVec2 size);

void text(std::string_view words);
void dimText(std::string_view words);  // wraps

// Continues the line with these words against its right edge.
void textAtRight(std::string_view words);

// One of a row of buttons, of which one is chosen. Returns whether it was clicked.
bool tabButton(const char* name, bool chosen, float width);

// A button whose help shows even while it is disabled. Returns whether it was clicked.
bool toolButton(const char* name, std::string_view help, bool lit = false, bool enabled = true);

// Shows the words while the pointer is over the last item.
void tooltip(std::string_view words);

// 8500000 as "8,500,000".
std::string withCommas(uint64_t number);

}  // namespace ringlet::viewer
