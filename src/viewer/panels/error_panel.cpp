// A banner that tells what went wrong, without standing in the way.
#include "viewer/panels/panels.hpp"
#include "viewer/window/theme.hpp"

namespace ringlet::viewer {

void errorPanel(Document& document, Area area) {
  if (document.error.empty()) return;
  const float forTools = area.size.x > em(40) ? em(18) : 0;  // in a narrow window, the message comes first
  ImGui::SetNextWindowPos({area.corner.x + em(0.5f), area.corner.y + em(0.5f)});
  ImGui::SetNextWindowSize({area.size.x - em(1) - forTools, 0});  // as high as the message
  ImGui::PushStyleColor(ImGuiCol_WindowBg, theme::kError);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, em(0.4f));
  ImGui::Begin("Error", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoFocusOnAppearing);
  ImGui::TextWrapped("%s", document.error.c_str());
  if (ImGui::Button("Dismiss")) document.error.clear();
  ImGui::End();
  ImGui::PopStyleVar();
  ImGui::PopStyleColor();
}

}  // namespace ringlet::viewer
