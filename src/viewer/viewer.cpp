#include "viewer/viewer.hpp"

#include <GLFW/glfw3.h>
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "gl/context.hpp"
#include "groom/error.hpp"
#include "viewer/gui.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/theme.hpp"

namespace ringlet::viewer {
namespace {

constexpr glm::ivec2 kDefaultSize{1280, 800};

// ImGui opens a popup in one frame, measures it in the next, and only then lets it be seen and clicked.
constexpr int kFramesToSettle = 2;

class Viewer {
 public:
  explicit Viewer(Document document)
      : document_(std::move(document)), window_(document_.settings.size.value_or(kDefaultSize)), gui_(window_) {}

  void run() {
    while (!window_.closing()) {
      const double now = glfwGetTime();
      const double due = comparison_.running ? now : canvas_.due(document_, now);
      window_.wait(window_.visible() && !inLab_ ? due - now : kNever);
      if (window_.visible()) step();
    }
  }

 private:
  // All the input that has piled up, then at most one frame of hair.
  void step() {
    const bool damaged = window_.takeDamage();
    const bool clicked = std::ranges::any_of(window_.events(), isPressOrRelease);
    const bool touched = !window_.events().empty();
    while (!window_.events().empty()) {
      layOut(takeBatch(window_.events()));
      for (int i = 0; i < kFramesToSettle; ++i) layOut();
    }
    if (touched) canvas_.noteInput(glfwGetTime(), ImGui::IsAnyMouseDown());

    if (damaged || clicked) paint();  // answers at once, for the next frame may have shaders to compile
    if ((!inLab_ && drawHair()) || touched) paint();
  }

  // Returns whether there is anything new to show. The picture rests during a comparison, so as not to disturb it.
  bool drawHair() {
    if (!comparison_.running) return updateCanvas();
    advance(comparison_, document_);
    return true;
  }

  bool updateCanvas() {
    try {
      const bool news = canvas_.update(document_, glfwGetTime(), timings_);
      lastDrawn_ = document_.settings;
      return news;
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
      errorPanel(document_, picture);
    }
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
    const float width = 0.5f * (ImGui::GetContentRegionAvail().x - ImGui::GetStyle().ItemSpacing.x);
    if (tabButton("Hair", !inLab_, width)) inLab_ = false;
    ImGui::SameLine();
    if (tabButton("Curve lab", inLab_, width)) inLab_ = true;
  }

  void hairPanels() {
    drawingPanel(document_);
    ImGui::Spacing();
    timingsPanel(timings_, comparison_, document_, device_);
    settingsPanel(document_);
    shortcutsPanel();
  }

  void obeyKeys() {
    const ImGuiIO& io = ImGui::GetIO();
    if (io.WantTextInput) return;
    const auto pressed = [](int key) { return ImGui::IsKeyPressed(key, /*repeat=*/false); };
    if (pressed(GLFW_KEY_F) && !inLab_) frameHair(document_);
    if (pressed(GLFW_KEY_L)) inLab_ = !inLab_;
    if (pressed(GLFW_KEY_H)) showSideBar_ = !showSideBar_;
    if (pressed(GLFW_KEY_Q) && io.KeyCtrl) window_.close();
  }

  Document document_;
  Window window_;  // before everything that needs its OpenGL context
  Gui gui_;
  Canvas canvas_;
  Tools tools_;
  std::string device_ = gl::deviceName();
  std::vector<Timing> timings_;
  Comparison comparison_;
  std::optional<Settings> lastDrawn_;
  Lab lab_ = openLab();
  bool inLab_ = false;  // the hair rests meanwhile
  bool showSideBar_ = true;
};

}  // namespace

void run(const Settings& settings, const Sources& sources) { Viewer(openDocument(settings, sources)).run(); }

}  // namespace ringlet::viewer
