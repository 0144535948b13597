// The parts of the files, each with buttons for its role and its roots.
#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "app/text.hpp"
#include "io/bytes/text.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/panels/setting_row.hpp"
#include "viewer/window/theme.hpp"

namespace ringlet::viewer {
namespace {

constexpr size_t kPartsInSight = 8;  // a longer list scrolls, so that the settings below it stay in reach
constexpr float kPartButtonWidth = 2.6f, kPartButtonGap = 0.15f;  // in heights of the font

struct RoleButton {
  PartRole role;
  const char* label;
  const char* help;
};

constexpr RoleButton kRoleButtons[] = {{PartRole::Hair, "Hair", "Grow hair from this part."},
                                       {PartRole::Solid, "Solid", "Draw this part as a solid."},
                                       {PartRole::Skipped, "Skip", "Leave this part out."}};

// A line of the list.
struct PartLine {
  const FileParts* file;
  const Part* part;  // null for the heading of a file
};

std::vector<PartLine> partLines(const std::vector<FileParts>& files, const std::string& search) {
  const std::string sought = io::lowerCase(search);
  std::vector<PartLine> lines;
  for (const FileParts& file : files) {
    if (files.size() > 1 && !file.parts.empty()) lines.push_back({&file, nullptr});
    for (const Part& part : file.parts) {
      if (io::lowerCase(part.name).find(sought) != std::string::npos) lines.push_back({&file, &part});
    }
  }
  return lines;
}

// Exporters give long names one beginning or one ending, so it is the middle that goes.
std::string shortened(const std::string& name, float width) {
  const auto fits = [width](const std::string& words) { return ImGui::CalcTextSize(words.c_str()).x <= width; };
  if (fits(name)) return name;
  const auto startOfCharacter = [&](size_t byte) {
    while ((name[byte] & 0xC0) == 0x80) --byte;
    return byte;
  };
  std::string longest = "..";
  for (size_t kept = 1; kept < name.size() / 2; ++kept) {
    std::string longer =
        name.substr(0, startOfCharacter(kept)) + ".." + name.substr(startOfCharacter(name.size() - kept));
    if (!fits(longer)) break;
    longest = std::move(longer);
  }
  return longest;
}

// Takes up this width, whatever the length of the name.
void nameCell(const std::string& name, float width, ImGuiCol colour) {
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  ImGui::GetWindowDrawList()->AddText({corner.x, corner.y + ImGui::GetStyle().FramePadding.y},
                                      ImGui::GetColorU32(colour), shortened(name, width).c_str());
  ImGui::Dummy({std::max(width, 1.f), ImGui::GetFrameHeight()});
}

void fileHeading(const FileParts& file) {
  const std::string name = printable(std::filesystem::path(file.file).filename().string());
  nameCell(file.groom ? fmt::format("Groom {}: {}", *file.groom + 1, name) : name, ImGui::GetContentRegionAvail().x,
           ImGuiCol_TextDisabled);
}

bool partButton(const char* label, std::string_view help, bool lit, float gap) {
  ImGui::SameLine(0, gap);
  const bool clicked = tabButton(label, lit, em(kPartButtonWidth));
  tooltip(help);
  return clicked;
}

void partRow(PartEditor& editor, const FileParts& file, const Part& part) {
  const Part awaited = editor.awaited(file, part);
  const std::string name = printable(part.name);
  const float gap = em(kPartButtonGap), buttons = 4 * em(kPartButtonWidth) + 6 * gap;
  nameCell(name, ImGui::GetContentRegionAvail().x - buttons, ImGuiCol_Text);
  tooltip(fmt::format("{}\n\n{}\nRole: {} ({})", name, describeSize(part), nameOf(part.role), part.reason));

  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, ImGui::GetStyle().FramePadding.y});
  for (const auto& [role, label, help] : kRoleButtons) {
    if (partButton(label, help, awaited.role == role, gap)) editor.setRole(file, part, role);
  }
  ImGui::BeginDisabled(awaited.role != PartRole::Hair);
  if (partButton("Flip", "Swap this part's roots and tips.", awaited.flipped, 3 * gap)) editor.flip(file, part);
  ImGui::EndDisabled();
  ImGui::PopStyleVar();
}

void partList(PartEditor& editor, std::span<const PartLine> lines, size_t rows) {
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, em(0.2f)});
  ImGui::BeginChild("Part list", {0, static_cast<float>(rows) * ImGui::GetFrameHeightWithSpacing()});
  if (lines.empty()) dimText("No part has that in its name.");
  ImGuiListClipper inSight;
  inSight.Begin(static_cast<int>(lines.size()), ImGui::GetFrameHeightWithSpacing());
  while (inSight.Step()) {
    for (int i = inSight.DisplayStart; i < inSight.DisplayEnd; ++i) {
      const auto [file, part] = lines[i];
      ImGui::PushID(i);
      part ? partRow(editor, *file, *part) : fileHeading(*file);
      ImGui::PopID();
    }
  }
  ImGui::EndChild();
  ImGui::PopStyleVar();
}

void historyButtons(PartEditor& editor) {
  if (toolButton("Undo", "Ctrl+Z", false, editor.canUndo())) editor.undo();
  ImGui::SameLine();
  if (toolButton("Redo", "Ctrl+Shift+Z", false, editor.canRedo())) editor.redo();
  ImGui::SameLine();
  if (toolButton("Guess all", "Drop every choice about parts.", false, editor.anyChosen())) editor.guessAll();
}

void patternRows(Document& document) {
  if (!ImGui::TreeNodeEx("Patterns", ImGuiTreeNodeFlags_NoTreePushOnOpen)) return;
  for (const Setting& setting : settingTable()) {
    if (inPartsPanel(setting)) settingRow(document, setting);
  }
}

}  // namespace

bool inPartsPanel(const Setting& setting) { return setting.type == Setting::Type::Patterns; }

void partsPanel(PartEditor& editor, PartSearch& search, Document& document) {
  const std::vector<FileParts>& files = document.loaded.files;
  const size_t count = partLines(files, "").size();
  if (count == 0 || !ImGui::CollapsingHeader("Parts", ImGuiTreeNodeFlags_DefaultOpen)) return;

  if (count > kPartsInSight) {
    ImGui::SetNextItemWidth(-FLT_MIN);
    ImGui::InputTextWithHint("##Part search", "find a part", search.data(), search.size());
  } else {
    search = {};
  }
  partList(editor, partLines(files, search.data()), std::min(count, kPartsInSight));
  historyButtons(editor);
  patternRows(document);
}

}  // namespace ringlet::viewer
