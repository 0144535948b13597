// The rest of the settings table, in its groups.
#include "groom/shape.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/panels/setting_row.hpp"

namespace ringlet::viewer {
namespace {

void showRootRules(const Loaded& loaded) {
  const std::vector<Placed<Groom>> grooms = distinctGrooms(loaded);
  for (const Groom& groom : grooms) {
    const std::string rule = groom.shape->grown() ? groom.origin->rootRule : "each strand's first point in the file";
    if (grooms.size() > 1) ImGui::TextDisabled("%s", groom.origin->file.c_str());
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
    if (setting.key == "scene.flip") showRootRules(document.loaded);
  }
}

}  // namespace ringlet::viewer
