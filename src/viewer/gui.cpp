#include "viewer/gui.hpp"

#include <GLFW/glfw3.h>
#include <backends/imgui_impl_opengl3.h>
#include <glad/gl.h>
#include <imgui.h>

#include <algorithm>
#include <utility>

#include "viewer/theme.hpp"

namespace ringlet::viewer {
namespace {

constexpr std::pair<ImGuiKey, int> kKeys[] = {
    {ImGuiKey_Tab, GLFW_KEY_TAB},
    {ImGuiKey_LeftArrow, GLFW_KEY_LEFT},
    {ImGuiKey_RightArrow, GLFW_KEY_RIGHT},
    {ImGuiKey_UpArrow, GLFW_KEY_UP},
    {ImGuiKey_DownArrow, GLFW_KEY_DOWN},
    {ImGuiKey_PageUp, GLFW_KEY_PAGE_UP},
    {ImGuiKey_PageDown, GLFW_KEY_PAGE_DOWN},
    {ImGuiKey_Home, GLFW_KEY_HOME},
    {ImGuiKey_End, GLFW_KEY_END},
    {ImGuiKey_Insert, GLFW_KEY_INSERT},
    {ImGuiKey_Delete, GLFW_KEY_DELETE},
    {ImGuiKey_Backspace, GLFW_KEY_BACKSPACE},
    {ImGuiKey_Space, GLFW_KEY_SPACE},
    {ImGuiKey_Enter, GLFW_KEY_ENTER},
    {ImGuiKey_Escape, GLFW_KEY_ESCAPE},
    {ImGuiKey_KeyPadEnter, GLFW_KEY_KP_ENTER},
    {ImGuiKey_A, GLFW_KEY_A},
    {ImGuiKey_C, GLFW_KEY_C},
    {ImGuiKey_V, GLFW_KEY_V},
    {ImGuiKey_X, GLFW_KEY_X},
    {ImGuiKey_Y, GLFW_KEY_Y},
    {ImGuiKey_Z, GLFW_KEY_Z},
};

// In seconds. If a slow frame of hair counted in full, one tap of a key would repeat as if it had been held.
constexpr float kLongestStepWithKeyDown = 1.f / 30;

void feed(ImGuiIO& io, Motion event) { io.MousePos = {event.position.x, event.position.y}; }

void feed(ImGuiIO& io, Leave) {
  if (!ImGui::IsAnyMouseDown()) io.MousePos = {-FLT_MAX, -FLT_MAX};  // a drag goes on outside the window
}

void feed(ImGuiIO& io, Wheel event) {
  io.MouseWheelH += event.notches.x;
  io.MouseWheel += event.notches.y;
}

void feed(ImGuiIO& io, Button event) {
  if (event.button < ImGuiMouseButton_COUNT) io.MouseDown[event.button] = event.down;
}

void feed(ImGuiIO& io, Key event) {
  io.KeysDown[event.key] = event.down;
  io.KeyCtrl = io.KeysDown[GLFW_KEY_LEFT_CONTROL] || io.KeysDown[GLFW_KEY_RIGHT_CONTROL];
  io.KeyShift = io.KeysDown[GLFW_KEY_LEFT_SHIFT] || io.KeysDown[GLFW_KEY_RIGHT_SHIFT];
  io.KeyAlt = io.KeysDown[GLFW_KEY_LEFT_ALT] || io.KeysDown[GLFW_KEY_RIGHT_ALT];
}

void feed(ImGuiIO& io, Character event) { io.AddInputCharacter(event.code); }

}  // namespace

Gui::Gui(Window& window) : window_(window) {
  IMGUI_CHECKVERSION();
  ImGui::CreateContext();
  ImGuiIO& io = ImGui::GetIO();
  io.IniFilename = nullptr;
  io.ConfigInputTextCursorBlink = false;  // blinking would keep the viewer awake
  io.ConfigDragClickToInputText = true;
  io.GetClipboardTextFn = [](void*) { return glfwGetClipboardString(nullptr); };
  io.SetClipboardTextFn = [](void*, const char* text) { glfwSetClipboardString(nullptr, text); };
  for (const auto& [role, key] : kKeys) io.KeyMap[role] = key;
  ImGui_ImplOpenGL3_Init("#version 450 core");
  ImGui_ImplOpenGL3_CreateDeviceObjects();
}

Gui::~Gui() {
  ImGui_ImplOpenGL3_Shutdown();
  ImGui::DestroyContext();
}

void Gui::beginFrame(std::span<const Event> batch) {
  if (std::exchange(scale_, window_.scale()) != window_.scale()) {
    ImGui_ImplOpenGL3_DestroyFontsTexture();
    applyTheme(scale_);
    ImGui_ImplOpenGL3_CreateFontsTexture();
  }

  ImGuiIO& io = ImGui::GetIO();
  const glm::vec2 size = window_.size();
  io.DisplaySize = {size.x, size.y};
  for (const Event& event : batch) std::visit([&](auto e) { feed(io, e); }, event);

  const auto now = std::chrono::steady_clock::now();
  const float elapsed = std::chrono::duration<float>(now - std::exchange(lastFrame_, now)).count();
  const bool keyDown = std::ranges::count(io.KeysDown, true) > 0;
  io.DeltaTime = std::clamp(elapsed, 1e-6f, keyDown ? kLongestStepWithKeyDown : FLT_MAX);  // ImGui refuses 0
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
