#include "viewer/panels/file_panel.hpp"

#include <GLFW/glfw3.h>
#include <fmt/core.h>

#include "app/build/presets.hpp"
#include "app/scene_file/scene_file.hpp"
#include "io/bytes/file.hpp"
#include "io/bytes/text.hpp"
#include "io/formats/formats.hpp"
#include "io/write.hpp"
#include "ringlet/error.hpp"
#include "viewer/window/theme.hpp"

namespace ringlet::viewer {
namespace {

bool menuItem(const char* name, const char* keys, std::string_view help, bool enabled = true) {
  const bool chosen = ImGui::MenuItem(name, keys, false, enabled);
  tooltip(help);
  return chosen;
}

void checkExtension(const std::filesystem::path& path, std::string_view extension) {
  if (io::lowerCase(path.extension().string()) == extension) return;
  throw UsageError(fmt::format("The name should end in {}.", extension));
}

}  // namespace

void FilePanel::menuButton(float width) {
  if (ImGui::Button("File", {width, 0})) ImGui::OpenPopup("File menu");
  const ImVec2 below{ImGui::GetItemRectMin().x, ImGui::GetItemRectMax().y + em(0.2f)};
  ImGui::SetNextWindowPos(below);
  if (!ImGui::BeginPopup("File menu")) return;
  if (menuItem("Open...", "Ctrl+O", "Hair or a scene. You can also drop files on the window.")) browse(Purpose::Open);
  if (ImGui::BeginMenu("Open a preset")) {
    for (const std::string_view name : presetNames()) {
      if (ImGui::MenuItem(std::string(name).c_str(), nullptr, name == document_.loaded.preset))
        session_.openPreset(name);
    }
    ImGui::EndMenu();
  }
  if (menuItem("Add a head...", nullptr, "A solid mesh to show under the hair.")) browse(Purpose::AddHead);
  if (menuItem("Reload", "F5", "This also happens by itself whenever a file of the scene is saved.")) session_.reload();
  ImGui::Separator();
  if (menuItem("Save scene", "Ctrl+S",
               "The settings and the camera, from which `ringlet render` draws this picture.")) {
    save();
  }
  if (menuItem("Save scene as...", "Ctrl+Shift+S", "The same, under a new name.")) browse(Purpose::SaveScene);
  const bool idle = !outputs_.activity();
  if (menuItem("Screenshot...", "F12", "The finished picture as a PNG file.", idle)) browse(Purpose::Screenshot);
  if (menuItem("Export strands...", "Ctrl+E", "The strands as they are shown.", idle && hasHair())) {
    browse(Purpose::Export);
  }
  ImGui::Separator();
  if (ImGui::MenuItem("Quit", "Ctrl+Q")) glfwSetWindowShouldClose(glfwGetCurrentContext(), GLFW_TRUE);
  ImGui::EndPopup();
}

void FilePanel::obeyKeys() {
  const ImGuiIO& io = ImGui::GetIO();
  if (io.KeyCtrl && keyPressed(GLFW_KEY_O)) browse(Purpose::Open);
  if (io.KeyCtrl && keyPressed(GLFW_KEY_S)) io.KeyShift ? browse(Purpose::SaveScene) : save();
  if (keyPressed(GLFW_KEY_F5)) session_.reload();
  if (outputs_.activity()) return;
  if (io.KeyCtrl && keyPressed(GLFW_KEY_E) && hasHair()) browse(Purpose::Export);
  if (keyPressed(GLFW_KEY_F12)) browse(Purpose::Screenshot);
}

void FilePanel::save() {
  if (session_.sceneFile().empty()) return browse(Purpose::SaveScene);
  carryOut(Purpose::SaveScene, std::string(session_.sceneFile()));
}

void FilePanel::browse(Purpose purpose) {
  purpose_ = purpose;
  const std::string stem = std::filesystem::path(nameOf(document_)).stem().string();
  switch (purpose) {
    case Purpose::Open: {
      std::vector<std::string> extensions = io::hairExtensions();
      extensions.emplace_back(".toml");
      return browser_.open({"Open hair or a scene", "Open", extensions});
    }
    case Purpose::AddHead: return browser_.open({"Add a head", "Add", io::meshExtensions()});
    case Purpose::SaveScene: return browser_.open({"Save the scene", "Save", {".toml"}, stem});
    case Purpose::Screenshot: return browser_.open({"Save a screenshot", "Save", {".png"}, stem});
    case Purpose::Export:
      return browser_.open({"Export strands", "Export", io::writtenExtensions(), stem + "-strands"});
  }
}

// Throws Error for a path that will not do, while the browser is still there to say so.
void FilePanel::choose(const std::string& path) {
  const bool reading = purpose_ == Purpose::Open || purpose_ == Purpose::AddHead;
  reading ? void(io::openFile(path)) : io::checkDestination(path);
  if (purpose_ == Purpose::SaveScene) checkExtension(path, ".toml");
  if (purpose_ == Purpose::Screenshot) checkExtension(path, ".png");
  if (purpose_ == Purpose::Export) io::checkWritable(path);
  if (reading || !std::filesystem::exists(path)) return carryOut(purpose_, path);
  session_.ask(
      {path + " already exists.", "Replace it", [this, path, purpose = purpose_] { carryOut(purpose, path); }});
}

void FilePanel::carryOut(Purpose purpose, const std::string& path) {
  switch (purpose) {
    case Purpose::Open: return session_.open({path});
    case Purpose::AddHead: return session_.addHead(path);
    case Purpose::Screenshot: return outputs_.screenshot(document_, path, transparent_);
    case Purpose::Export: return outputs_.exportStrands(document_, path);
    case Purpose::SaveScene:
      if (session_.saveScene(path)) outputs_.announce("Saved " + path, glfwGetTime());
  }
}

void FilePanel::dialogs(Area picture) {
  const auto options = [this] {
    if (purpose_ != Purpose::Screenshot) return;
    ImGui::SameLine();
    ImGui::Checkbox("Transparent background", &transparent_);
    tooltip("Writes the coverage of hair and heads as alpha.");
  };
  browser_.show([this](const std::string& path) { choose(path); }, options);
  if (!browser_.isOpen()) questionDialog();
  status(picture);
}

void FilePanel::questionDialog() {
  if (!session_.question()) return;
  if (!beginDialog("Are you sure?", {em(28), 0})) return;
  ImGui::TextWrapped("%s", session_.question()->words.c_str());
  ImGui::Spacing();
  const bool yes = ImGui::Button(session_.question()->yes.c_str()) || (ImGui::GetIO().KeyAlt && keyPressed(GLFW_KEY_Y));
  tooltip("Alt+Y");
  ImGui::SameLine();
  const bool no = ImGui::Button("Cancel") || keyPressed(GLFW_KEY_ESCAPE);
  if (yes || no) {
    ImGui::CloseCurrentPopup();
    session_.answer(yes);
  }
  ImGui::EndPopup();
}

void FilePanel::status(Area picture) {
  const std::optional<Activity> loading = session_.activity(), activity = loading ? loading : outputs_.activity();
  if (!activity && outputs_.notice().empty()) return;
  beginFloatingBar("Status", {picture.corner.x + picture.size.x / 2, picture.corner.y + picture.size.y - em(6.5f)});
  if (activity) {
    text(activity->words + "...");
    if (activity->fraction > 0) ImGui::ProgressBar(static_cast<float>(activity->fraction), {em(14), em(0.4f)}, "");
    if (loading && ImGui::Button("Cancel")) session_.cancelLoading();
  } else {
    ImGui::PushTextWrapPos(picture.size.x - em(4));
    text(outputs_.notice());
    ImGui::PopTextWrapPos();
  }
  ImGui::End();
}

}  // namespace ringlet::viewer
