#include "viewer/window/gui.hpp"

#include <GLFW/glfw3.h>
#include <backends/imgui_impl_opengl3.h>
#include <glad/gl.h>
#include <imgui.h>

#include <algorithm>
#include <utility>

#include "viewer/window/imgui_versions.hpp"
#include "viewer/window/theme.hpp"

namespace ringlet::viewer {
namespace {

// In seconds. If a slow frame of hair counted in full, one tap of a key would repeat as if it had been held.
constexpr float kLongestStepWithKeyDown = 1.f / 30;

using KeysDown = std::set<int>;

void feed(KeysDown& /*keys*/, Motion event) { sendMousePosition({event.position.x, event.position.y}); }

void feed(KeysDown& /*keys*/, Leave) {
  if (!ImGui::IsAnyMouseDown()) sendMousePosition({-FLT_MAX, -FLT_MAX});  // a drag goes on outside the window
}

void feed(KeysDown& /*keys*/, Wheel event) { sendWheel(event); }

void feed(KeysDown& /*keys*/, Button event) {
  if (event.button < ImGuiMouseButton_COUNT) sendButton(event);
}

void feed(KeysDown& keys, Key event) {
  if (event.down) {
    keys.insert(event.key);
  } else {
    keys.erase(event.key);
  }
  const auto either = [&](int left, int right) { return keys.contains(left) || keys.contains(right); };
  sendModifiers(either(GLFW_KEY_LEFT_CONTROL, GLFW_KEY_RIGHT_CONTROL),
                either(GLFW_KEY_LEFT_SHIFT, GLFW_KEY_RIGHT_SHIFT), either(GLFW_KEY_LEFT_ALT, GLFW_KEY_RIGHT_ALT));
  sendKey(event);
}

void feed(KeysDown& /*keys*/, Character event) { ImGui::GetIO().AddInputCharacter(event.code); }

}  // namespace

Gui::Gui(Window& window) : window_(window) {
  IMGUI_CHECKVERSION();
  ImGui::CreateContext();
  ImGuiIO& io = ImGui::GetIO();
  io.IniFilename = nullptr;
  io.ConfigInputTextCursorBlink = false;  // blinking would keep the viewer awake
  io.ConfigDragClickToInputText = true;
  connectInput();
  ImGui_ImplOpenGL3_Init("#version 450 core");
  ImGui_ImplOpenGL3_CreateDeviceObjects();
}

Gui::~Gui() {
  ImGui_ImplOpenGL3_Shutdown();
  ImGui::DestroyContext();
}

void Gui::needGlyphsOf(const std::string& text) {
  if (std::exchange(text_, text) != text) scale_ = 0;
}

void Gui::beginFrame(std::span<const Event> batch) {
  if (std::exchange(scale_, window_.scale()) != window_.scale()) changeFonts([this] { applyTheme(scale_, text_); });

  ImGuiIO& io = ImGui::GetIO();
  const glm::vec2 size = window_.size();
  io.DisplaySize = {size.x, size.y};
  for (const Event& event : batch) std::visit([&](auto e) { feed(keysDown_, e); }, event);

  const auto now = std::chrono::steady_clock::now();
  const float elapsed = std::chrono::duration<float>(now - std::exchange(lastFrame_, now)).count();
  io.DeltaTime = std::clamp(elapsed, 1e-6f, keysDown_.empty() ? FLT_MAX : kLongestStepWithKeyDown);  // ImGui refuses 0
  ImGui::NewFrame();
}

void Gui::endFrame() { ImGui::Render(); }

void Gui::present() {
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  glClearColor(theme::kBackdrop.x, theme::kBackdrop.y, theme::kBackdrop.z, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  glUseProgram(0);  // ImGui would restore the last program used, which may have been deleted since
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
  window_.swap();
}

}  // namespace ringlet::viewer
