// A banner that tells what went wrong, without standing in the way.
#include "viewer/panels/panels.hpp"
#include "viewer/theme.hpp"

namespace ringlet::viewer {

void errorPanel(Document& document, Area area) {
  if (document.error.empty()) return;
  ImGui::SetNextWindowPos({area.corner.x + em(1), area.corner.y + em(1)});
  ImGui::SetNextWindowSize({area.size.x - em(2), 0});  // as high as the message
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
