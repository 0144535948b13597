// The four choices whose timings are compared, always in sight.
#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "viewer/panels/panels.hpp"
#include "viewer/panels/setting_row.hpp"

namespace ringlet::viewer {
namespace {

constexpr std::array<std::string_view, 4> kChoices{"hair.curve", "picture.pipeline", "picture.lod", "hair.strands"};

}  // namespace

bool inDrawingPanel(const Setting& setting) { return std::ranges::count(kChoices, setting.key) > 0; }

void drawingPanel(Document& document) {
  text(nameOf(document));
  ImGui::PushStyleColor(ImGuiCol_Text, ImGui::GetStyleColorVec4(ImGuiCol_TextDisabled));
  textAtRight(fmt::format("{} segments", withCommas(segmentCount(document.shown.scene))));
  ImGui::PopStyleColor();
  ImGui::Separator();
  for (const std::string_view key : kChoices) settingRow(document, findSetting(key));
  for (const std::string& warning : document.loaded.warnings) dimText(warning);
}

}  // namespace ringlet::viewer
