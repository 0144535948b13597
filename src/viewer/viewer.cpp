#include "viewer/viewer.hpp"

#include <GLFW/glfw3.h>
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "app/recordings.hpp"
#include "app/scene_file/scene_file.hpp"
#include "app/text.hpp"
#include "gl/context.hpp"
#include "ringlet/error.hpp"
#include "viewer/camera/glide.hpp"
#include "viewer/editing/rescue.hpp"
#include "viewer/panels/file_panel.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/window/gui.hpp"
#include "viewer/window/theme.hpp"

namespace ringlet::viewer {
namespace {

// ImGui opens a popup in one frame, measures it in the next, and only then lets it be seen and clicked.
constexpr int kFramesToSettle = 2;

// Azimuth and elevation of the front, side, back and top. From straight above, the picture would have no up.
constexpr glm::vec2 kStandardViews[] = {{0, 0}, {90, 0}, {180, 0}, {0, 89}};

// The size in a scene file is that of its picture, not of a window.
std::optional<glm::ivec2> windowSize(const Settings& settings, const std::string& sceneFile) {
  if (!sceneFile.empty() && readSceneFile(sceneFile).size == settings.size) return std::nullopt;
  return settings.size;
}

std::string partNames(const Loaded& loaded) {
  std::string names;
  for (const FileParts& file : loaded.files) {
    names += printable(file.file);
    for (const Part& part : file.parts) names += printable(part.name);
  }
  for (const std::string& clip : clipNamesOf(loaded)) names += printable(clip);
  return names;
}

class Viewer {
 public:
  Viewer(Document document, const std::string& sceneFile)
      : document_(std::move(document)),
        window_(windowSize(document_.settings, sceneFile)),
        gui_(window_),
        session_(document_, sceneFile, [this] { return tools_.editor.unsaved(); }) {
    gui_.needGlyphsOf(partNames(document_.loaded));
  }

  void run() try {
    while (!quitting_) {
      const double now = glfwGetTime();
      window_.wait(due(now) - now);
      const bool news = tendFiles();
      if (window_.visible() && !quitting_) step(news);
    }
  } catch (const std::exception& error) {
    throw Error(error.what() + rescueEdits(document_, tools_.editor, session_));
  }

 private:
  double due(double now) const {
    const double files = std::min(session_.due(now), outputs_.due(now));
    if (!window_.visible() || inLab_) return files;
    if (comparison_.running || glide_.moving() || playback_.playing()) return now;
    return std::min(files, canvas_.due(document_, now));
  }

  // This goes on while the window is minimised. Returns whether there is anything new to show.
  bool tendFiles() {
    const bool closing = window_.takeCloseRequest();
    if (closing) quit();
    const std::vector<std::string> dropped = window_.takeDropped();
    if (!dropped.empty()) session_.open(dropped);
    const bool read = session_.update(glfwGetTime());
    tools_.editor.follow(document_);
    parts_.follow();
    if (read) gui_.needGlyphsOf(partNames(document_.loaded));
    const bool written = outputs_.update(document_, glfwGetTime());
    return closing || !dropped.empty() || read || written;
  }

  void quit() {
    session_.guard("Discard and quit", [this] { quitting_ = true; });
  }

  // All the input that has piled up, then at most one frame of hair.
  void step(bool news) {
    const bool damaged = window_.takeDamage();
    const bool clicked = std::ranges::any_of(window_.events(), isPressOrRelease);
    const bool touched = !window_.events().empty();
    while (!window_.events().empty()) {
      layOut(takeBatch(window_.events()));
      for (int i = 0; i < kFramesToSettle; ++i) layOut();
    }
    if (touched) canvas_.noteInput(glfwGetTime(), ImGui::IsAnyMouseDown());

    if (quitting_) return;
    if (damaged || clicked) paint();  // answers at once, for the next frame may have shaders to compile
    if ((!inLab_ && drawHair()) || touched || news) paint();
  }

  // Returns whether there is anything new to show. The picture rests during a comparison, so as not to disturb it.
  bool drawHair() {
    if (comparison_.running) {
      advance(comparison_, document_);
      return true;
    }
    glide_.update(document_, glfwGetTime());
    playback_.update(document_, glfwGetTime());
    return updateCanvas();
  }

  bool updateCanvas() {
    try {
      const bool news = canvas_.update(document_, glfwGetTime(), timings_);
      lastDrawn_ = document_.settings;
      return news;
    } catch (const DeviceError&) {
      throw;
    } catch (const Error& error) {
      // Go back to what the renderer could draw. If that is what failed, there is nothing left to show.
      if (!lastDrawn_) throw;
      edit(document_, *std::exchange(lastDrawn_, std::nullopt));
      document_.error = error.what();
      return true;
    }
  }

  // Lays out afresh, since drawing may have replaced the texture that the last layout names.
  void paint() {
    for (int i = 0; i < kFramesToSettle; ++i) layOut();
    gui_.present();
    if (inLab_) return window_.setTitle(fmt::format("Curve lab ({} points) - Ringlet", lab_.points.size()));
    const Combination shown = combinationOf(document_);
    window_.setTitle(fmt::format("{} ({}, {}) - Ringlet", nameOf(document_), shown.curve, nameOf(shown.pipeline)));
  }

  void layOut(std::span<const Event> batch = {}) {
    gui_.beginFrame(batch);
    obeyKeys();
    const ImVec2 size = ImGui::GetIO().DisplaySize;
    const float side = showSideBar_ ? std::floor(std::min(em(23), 0.45f * size.x)) : 0;
    if (showSideBar_) sideBar({{0, 0}, {side, size.y}});
    const Area picture{{side, 0}, {size.x - side, size.y}};
    if (inLab_) {
      labSheet(lab_, picture);
    } else {
      viewportPanel(document_, canvas_, tools_, picture);
      playbackPanel(playback_, document_, picture);
    }
    errorPanel(document_, picture);
    files_.dialogs(picture);
    if (session_.question()) showShortcuts_ = false;
    shortcutsPanel(showShortcuts_);
    gui_.endFrame();
  }

  void sideBar(Area area) {
    beginFixedWindow("Side bar", area);
    modeButtons();
    if (inLab_) {
      labPanel(lab_);
    } else {
      hairPanels();
    }
    ImGui::End();
  }

  void modeButtons() {
    const float width = ImGui::GetContentRegionAvail().x - 3 * ImGui::GetStyle().ItemSpacing.x;
    files_.menuButton(0.22f * width);
    ImGui::SameLine();
    if (tabButton("Hair", !inLab_, 0.24f * width)) inLab_ = false;
    ImGui::SameLine();
    if (tabButton("Curve lab", inLab_, 0.42f * width)) inLab_ = true;
    ImGui::SameLine();
    if (ImGui::Button("?", {0.12f * width, 0})) showShortcuts_ = true;
    tooltip("What the mouse and keys do. (F1)");
  }

  void hairPanels() {
    drawingPanel(document_);
    ImGui::Spacing();
    partsPanel(parts_, partSearch_, document_);
    timingsPanel(timings_, comparison_, document_, device_);
    settingsPanel(document_);
  }

  void obeyKeys() {
    const ImGuiIO& io = ImGui::GetIO();
    if (keyPressed(GLFW_KEY_Q) && io.KeyCtrl) quit();
    if (io.WantTextInput || ImGui::IsPopupOpen(nullptr, ImGuiPopupFlags_AnyPopup)) return;
    if (keyPressed(GLFW_KEY_F1) || io.InputQueueCharacters.contains('?')) showShortcuts_ = true;
    if (keyPressed(GLFW_KEY_L)) inLab_ = !inLab_;
    if (keyPressed(GLFW_KEY_H)) showSideBar_ = !showSideBar_;
    files_.obeyKeys();
    if (inLab_) return;
    if (io.KeyCtrl && keyPressed(GLFW_KEY_Z)) io.KeyShift ? redo() : undo();
    if (keyPressed(GLFW_KEY_SPACE)) playback_.toggle();
    if (keyPressed(GLFW_KEY_HOME)) playback_.restart();
    if (const int step = keyPressed(GLFW_KEY_PERIOD) - keyPressed(GLFW_KEY_COMMA); step != 0) {
      playback_.seek(playback_.time() + step / double{fieldsOf<ringlet::Motion>(document_.settings).fps});
    }
    if (keyPressed(GLFW_KEY_F)) glide_.frameHair(document_, glfwGetTime());
    for (int i = 0; i < std::ssize(kStandardViews); ++i) {
      if (io.KeyCtrl && keyPressed(GLFW_KEY_1 + i)) glide_.frameHair(document_, glfwGetTime(), kStandardViews[i]);
    }
  }

  // A change of parts reads the hair again, which ends the mesh's history. So the mesh's steps are always the later.
  void undo() {
    if (tools_.editor.dragging()) return;
    tools_.editor.canUndo() ? tools_.editor.undo(document_) : parts_.undo();
  }

  void redo() {
    if (tools_.editor.dragging()) return;
    tools_.editor.canRedo() ? tools_.editor.redo(document_) : parts_.redo();
  }

  Document document_;
  Window window_;  // before everything that needs its OpenGL context
  Gui gui_;
  Canvas canvas_;
  Tools tools_;
  Session session_;
  PartEditor parts_{document_, session_};
  PartSearch partSearch_{};
  Outputs outputs_;
  FilePanel files_{document_, session_, outputs_};
  Playback playback_;
  Glide glide_;
  std::string device_ = gl::deviceName();
  std::vector<Timing> timings_;
  Comparison comparison_;
  std::optional<Settings> lastDrawn_;
  Lab lab_ = openLab();
  bool inLab_ = false;  // the hair rests meanwhile
  bool showSideBar_ = true;
  bool showShortcuts_ = false;
  bool quitting_ = false;
};

}  // namespace

void run(const Settings& settings, const Loaded& loaded, const std::string& sceneFile) {
  Viewer(openDocument(makeProject(settings, loaded)), sceneFile).run();
}

}  // namespace ringlet::viewer
