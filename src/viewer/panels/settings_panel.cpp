// The rest of the settings table, in its groups.
#include "viewer/panels/panels.hpp"
#include "viewer/panels/setting_row.hpp"

namespace ringlet::viewer {

void settingsPanel(Document& document) {
  std::string group;
  bool open = false;
  for (const Setting& setting : settingTable()) {
    if (inDrawingPanel(setting)) continue;
    if (setting.group != group) {
      group = setting.group;
      open = ImGui::CollapsingHeader(group.c_str());
    }
    if (open) settingRow(document, setting);
  }
}

}  // namespace ringlet::viewer
