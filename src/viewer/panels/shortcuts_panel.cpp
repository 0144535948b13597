// What the mouse and the keys do.
#include <GLFW/glfw3.h>

#include <utility>

#include "viewer/panels/panels.hpp"
#include "viewer/window/theme.hpp"

namespace ringlet::viewer {
namespace {

constexpr std::pair<std::string_view, std::string_view> kShortcuts[] = {
    {"Orbit", "Left drag"},
    {"Pan", "Right, middle or Shift drag"},
    {"Zoom", "Wheel"},
    {"Frame the hair", "F"},
    {"Front, side, back, top", "Ctrl + 1, 2, 3, 4"},
    {"Play or pause; restart", "Space; Home"},
    {"A frame back; forward", "Comma; full stop"},
    {"Open; reload", "Ctrl + O; F5"},
    {"Save the scene; as", "Ctrl + S; Ctrl + Shift + S"},
    {"Screenshot; export strands", "F12; Ctrl + E"},
    {"Hide the panel", "H"},
    {"Curve lab, and back", "L"},
    {"Overlays", "1, 2, 3, 4"},
    {"Split screen", "S"},
    {"Edit the hair mesh", "E"},
    {"Drag a whole layer", "Ctrl + drag a vertex"},
    {"Undo", "Ctrl + Z"},
    {"Redo", "Ctrl + Shift + Z"},
    {"Save the hair mesh", "Ctrl + M"},
    {"Type a value", "Ctrl + click a slider"},
    {"Reset a value", "Right-click its name"},
    {"Quit", "Ctrl + Q"},
};

}  // namespace

void shortcutsPanel(bool& open) {
  if (!open || !beginDialog("Mouse and keys", {em(30), em(36)})) return;
  for (const auto& [action, input] : kShortcuts) {
    dimText(action);
    textAtRight(input);
  }
  if (ImGui::Button("Close") || keyPressed(GLFW_KEY_ESCAPE)) {
    open = false;
    ImGui::CloseCurrentPopup();
  }
  ImGui::EndPopup();
}

}  // namespace ringlet::viewer
