// The buttons and keys that work the tools.
#include <GLFW/glfw3.h>
#include <algorithm>

#include "ringlet/error.hpp"
#include "viewer/panels/tools.hpp"
#include "viewer/window/theme.hpp"

namespace ringlet::viewer {
namespace {

constexpr const char* kSaveMeshDialog = "Save the hair mesh";

constexpr std::pair<const char*, const char*> kOverlayNames[] = {
    {"Hair mesh (1)", "The near side of the layers that the hair grows through."},
    {"Guides (2)", "The splines that the strands follow. Dim where they are inside the hair."},
    {"Control points (3)", "The styled points that a few strands' curves are fitted through."},
    {"Roots (4)", "Where a sample of the strands start."},
};

bool tapped(int key, bool control = false) {
  const ImGuiIO& io = ImGui::GetIO();
  const bool free = !io.WantTextInput && !ImGui::IsPopupOpen(nullptr, ImGuiPopupFlags_AnyPopup);
  return free && io.KeyCtrl == control && keyPressed(key);
}

void overlayMenu(Tools& tools) {
  for (int i = 0; i < std::ssize(tools.overlays); ++i) tools.overlays[i] ^= tapped(GLFW_KEY_1 + i);
  if (toolButton("Overlays", "Show what lies under the hair.", std::ranges::count(tools.overlays, true) > 0)) {
    ImGui::OpenPopup("Overlay menu");
  }
  ImGui::SetNextWindowPos({ImGui::GetItemRectMin().x, ImGui::GetItemRectMax().y + em(0.3f)});
  if (!ImGui::BeginPopup("Overlay menu")) return;
  for (size_t i = 0; i < tools.overlays.size(); ++i) {
    ImGui::Checkbox(kOverlayNames[i].first, &tools.overlays[i]);
    tooltip(kOverlayNames[i].second);
  }
  ImGui::EndPopup();
}

void splitButton(Tools& tools, const Document& document) {
  if (!toolButton("Split", "Two curve types side by side. (S)", tools.split) && !tapped(GLFW_KEY_S)) return;
  tools.split = !tools.split;
  if (const std::string left = combinationOf(document).curve; tools.split && left == tools.rightCurve.name()) {
    tools.rightCurve = left == "linear" ? curve::Type() : curve::Type("linear");
  }
}

void rightCurveRow(Tools& tools) {
  ImGui::AlignTextToFramePadding();
  text("Right half");
  tooltip("The left half has the curve of the side bar.");
  ImGui::SameLine();
  ImGui::SetNextItemWidth(em(10));
  if (!ImGui::BeginCombo("##right", tools.rightCurve.name().c_str(), ImGuiComboFlags_HeightLargest)) return;
  for (const std::string_view name : findSetting("hair.curve").choices) {
    const curve::Type type(name);
    if (ImGui::Selectable(std::string(name).c_str(), type == tools.rightCurve)) tools.rightCurve = type;
    tooltip(type.family().summary);
  }
  ImGui::EndCombo();
}

void editRows(Tools& tools, Document& document) {
  Editor& editor = tools.editor;
  ImGui::AlignTextToFramePadding();
  text("Drag a");
  ImGui::SameLine();
  if (ImGui::RadioButton("vertex", tools.grip == Grip::Vertex)) tools.grip = Grip::Vertex;
  ImGui::SameLine();
  if (ImGui::RadioButton("layer", tools.grip == Grip::Layer)) tools.grip = Grip::Layer;
  tooltip("The whole cross-section of a lock. Holding Ctrl does the same.");

  if (toolButton("Undo", "Ctrl+Z", false, editor.canUndo())) editor.undo(document);
  ImGui::SameLine();
  if (toolButton("Redo", "Ctrl+Shift+Z", false, editor.canRedo())) editor.redo(document);
  ImGui::SameLine();
}

void openSaveDialog(Tools& tools, const Document& document, NodeId hair) {
  tools.savePath = {};
  tools.editor.suggestedPath(document, hair).string().copy(tools.savePath.data(), tools.savePath.size() - 1);
  tools.saveError.clear();
  ImGui::OpenPopup(kSaveMeshDialog);
}

// Enter saves, but only the button replaces someone else's file.
void saveMeshDialog(Tools& tools, const Document& document, std::optional<NodeId> hair) {
  if (!ImGui::IsPopupOpen(kSaveMeshDialog) || !beginDialog(kSaveMeshDialog, {em(32), 0})) return;
  dimText("An OBJ of explicit layers, which Ringlet reads back exactly. It keeps no UVs, materials or modifiers.");
  if (ImGui::IsWindowAppearing()) ImGui::SetKeyboardFocusHere();
  ImGui::SetNextItemWidth(-FLT_MIN);
  const bool entered =
      ImGui::InputText("##path", tools.savePath.data(), tools.savePath.size(), ImGuiInputTextFlags_EnterReturnsTrue);
  const std::filesystem::path path = tools.savePath.data();
  const bool overwriting = hair && tools.editor.wouldOverwrite(*hair, path);
  if (overwriting) ImGui::TextColored(theme::kAccent, "That file exists. Replace it, or type another name.");
  if (!tools.saveError.empty()) ImGui::TextWrapped("%s", tools.saveError.c_str());

  if ((ImGui::Button(overwriting ? "Replace" : "Save") || (entered && !overwriting)) && hair) {
    try {
      tools.editor.save(document, *hair, path);
      tools.savedAs = path.filename().string();
      ImGui::CloseCurrentPopup();
    } catch (const Error& error) {
      tools.saveError = error.what();
    }
  }
  ImGui::SameLine();
  if (ImGui::Button("Cancel") || keyPressed(GLFW_KEY_ESCAPE) || !hair) ImGui::CloseCurrentPopup();
  ImGui::EndPopup();
}

}  // namespace

void toolsPanel(Tools& tools, Document& document, Area area) {
  Editor& editor = tools.editor;
  const std::optional<NodeId> hair = editor.hairToSave();
  ImGui::SetNextWindowPos({area.corner.x + area.size.x - em(0.5f), area.corner.y + em(0.5f)}, ImGuiCond_Always, {1, 0});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, em(0.4f));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {em(0.5f), em(0.4f)});
  ImGui::Begin("Tools", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_AlwaysAutoResize |
                   ImGuiWindowFlags_NoFocusOnAppearing);
  ImGui::PopStyleVar(2);

  overlayMenu(tools);
  ImGui::SameLine();
  splitButton(tools, document);
  ImGui::SameLine();
  const char* help =
      hair ? "Drag the hair mesh's vertices and layers. (E)" : "Stored strands have no hair mesh to edit.";
  tools.editing ^= toolButton("Edit mesh", help, tools.editing, hair.has_value()) || tapped(GLFW_KEY_E);
  tools.editing &= hair.has_value();

  if (tools.split) rightCurveRow(tools);
  if (tools.editing) editRows(tools, document);
  if (tools.editing || editor.unsaved()) {
    const bool asked = toolButton("Save OBJ...", "Ctrl+M", editor.unsaved()) || tapped(GLFW_KEY_M, /*control=*/true);
    if (asked && !editor.dragging()) openSaveDialog(tools, document, *hair);
    if (editor.unsaved()) {
      tools.savedAs.clear();
      ImGui::TextDisabled("Unsaved edits");
    } else if (!tools.savedAs.empty()) {
      ImGui::TextDisabled("Saved %s", tools.savedAs.c_str());
    }
  }
  saveMeshDialog(tools, document, hair);
  ImGui::End();
}

}  // namespace ringlet::viewer
