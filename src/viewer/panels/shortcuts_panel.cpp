// What the mouse and the keys do.
#include <utility>

#include "viewer/panels/panels.hpp"

namespace ringlet::viewer {
namespace {

constexpr std::pair<std::string_view, std::string_view> kShortcuts[] = {
    {"Orbit", "Left drag"},
    {"Pan", "Right, middle or Shift drag"},
    {"Zoom", "Wheel"},
    {"Frame the hair", "F"},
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

void shortcutsPanel() {
  if (!ImGui::CollapsingHeader("Mouse and keys")) return;
  for (const auto& [action, input] : kShortcuts) {
    dimText(action);
    textAtRight(input);
  }
}

}  // namespace ringlet::viewer
