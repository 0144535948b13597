// The rest of the settings table, in its groups.
#include "viewer/panels/panels.hpp"
#include "viewer/panels/setting_row.hpp"

namespace ringlet::viewer {
namespace {

void showRootRules(const Sources& sources) {
  for (const HairSource& hair : sources.hair) {
    const std::string rule = hair.mesh ? hair.rootRule : "each strand's first point in the file";
    if (sources.hair.size() > 1) ImGui::TextDisabled("%s", hair.name.c_str());
    ImGui::TextWrapped("Root rule: %s", rule.c_str());
  }
}

}  // namespace

void settingsPanel(Document& document) {
  std::string group;
  bool open = false;
  for (const Setting& setting : settingTable()) {
    if (inDrawingPanel(setting) || inPartsPanel(setting)) continue;
    if (setting.group != group) {
      group = setting.group;
      open = ImGui::CollapsingHeader(group.c_str());
    }
    if (!open) continue;
    settingRow(document, setting);
    if (setting.key == "scene.flip") showRootRules(document.sources);
  }
}

}  // namespace ringlet::viewer
