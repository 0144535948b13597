#include "viewer/window/imgui_versions.hpp"

#include <GLFW/glfw3.h>
#include <backends/imgui_impl_opengl3.h>

#include <cstdint>
#include <utility>

namespace ringlet::viewer {
namespace {

// The keys that ImGui's own widgets use, which every release names alike.
constexpr std::pair<int, ImGuiKey> kWidgetKeys[] = {
    {GLFW_KEY_TAB, ImGuiKey_Tab},
    {GLFW_KEY_LEFT, ImGuiKey_LeftArrow},
    {GLFW_KEY_RIGHT, ImGuiKey_RightArrow},
    {GLFW_KEY_UP, ImGuiKey_UpArrow},
    {GLFW_KEY_DOWN, ImGuiKey_DownArrow},
    {GLFW_KEY_PAGE_UP, ImGuiKey_PageUp},
    {GLFW_KEY_PAGE_DOWN, ImGuiKey_PageDown},
    {GLFW_KEY_HOME, ImGuiKey_Home},
    {GLFW_KEY_END, ImGuiKey_End},
    {GLFW_KEY_INSERT, ImGuiKey_Insert},
    {GLFW_KEY_DELETE, ImGuiKey_Delete},
    {GLFW_KEY_BACKSPACE, ImGuiKey_Backspace},
    {GLFW_KEY_SPACE, ImGuiKey_Space},
    {GLFW_KEY_ENTER, ImGuiKey_Enter},
    {GLFW_KEY_ESCAPE, ImGuiKey_Escape},
    {GLFW_KEY_A, ImGuiKey_A},
    {GLFW_KEY_C, ImGuiKey_C},
    {GLFW_KEY_V, ImGuiKey_V},
    {GLFW_KEY_X, ImGuiKey_X},
    {GLFW_KEY_Y, ImGuiKey_Y},
    {GLFW_KEY_Z, ImGuiKey_Z},
};

void connectClipboard() {
  const auto get = [](auto* /*context*/) { return glfwGetClipboardString(nullptr); };
  const auto set = [](auto* /*context*/, const char* text) { glfwSetClipboardString(nullptr, text); };
#if IMGUI_VERSION_NUM >= 19110
  ImGui::GetPlatformIO().Platform_GetClipboardTextFn = get;
  ImGui::GetPlatformIO().Platform_SetClipboardTextFn = set;
#else
  ImGui::GetIO().GetClipboardTextFn = get;
  ImGui::GetIO().SetClipboardTextFn = set;
#endif
}

}  // namespace

// 1.87 brought events and names for all keys, and 1.89 those for modifiers. 1.91.5 removed the arrays used before.
#if IMGUI_VERSION_NUM >= 18900

namespace {

// ImGuiKey_None for a key that neither ImGui nor the viewer listens to.
ImGuiKey imguiKeyOf(int key) {
  const auto inRun = [key](int first, ImGuiKey start) { return static_cast<ImGuiKey>(start + key - first); };
  if (key >= GLFW_KEY_A && key <= GLFW_KEY_Z) return inRun(GLFW_KEY_A, ImGuiKey_A);
  if (key >= GLFW_KEY_0 && key <= GLFW_KEY_9) return inRun(GLFW_KEY_0, ImGuiKey_0);
  if (key >= GLFW_KEY_F1 && key <= GLFW_KEY_F12) return inRun(GLFW_KEY_F1, ImGuiKey_F1);
  if (key == GLFW_KEY_KP_ENTER) return ImGuiKey_KeypadEnter;
  for (const auto& [code, named] : kWidgetKeys) {
    if (code == key) return named;
  }
  return ImGuiKey_None;
}

}  // namespace

void connectInput() {
  connectClipboard();
  ImGui::GetIO().ConfigInputTrickleEventQueue = false;  // it would keep events for frames that may never be drawn
}

void sendMousePosition(ImVec2 position) { ImGui::GetIO().AddMousePosEvent(position.x, position.y); }
void sendWheel(Wheel event) { ImGui::GetIO().AddMouseWheelEvent(event.notches.x, event.notches.y); }
void sendButton(Button event) { ImGui::GetIO().AddMouseButtonEvent(event.button, event.down); }

void sendKey(Key event) {
  if (const ImGuiKey key = imguiKeyOf(event.key); key != ImGuiKey_None) ImGui::GetIO().AddKeyEvent(key, event.down);
}

void sendModifiers(bool control, bool shift, bool alt) {
  ImGuiIO& io = ImGui::GetIO();
  io.AddKeyEvent(ImGuiMod_Ctrl, control);
  io.AddKeyEvent(ImGuiMod_Shift, shift);
  io.AddKeyEvent(ImGuiMod_Alt, alt);
}

bool keyPressed(int key) { return ImGui::IsKeyPressed(imguiKeyOf(key), /*repeat=*/false); }

#else

void connectInput() {
  connectClipboard();
  ImGuiIO& io = ImGui::GetIO();
  for (const auto& [code, named] : kWidgetKeys) io.KeyMap[named] = code;
  io.KeyMap[ImGuiKey_KeyPadEnter] = GLFW_KEY_KP_ENTER;
}

void sendMousePosition(ImVec2 position) { ImGui::GetIO().MousePos = position; }

void sendWheel(Wheel event) {
  ImGui::GetIO().MouseWheelH += event.notches.x;
  ImGui::GetIO().MouseWheel += event.notches.y;
}

void sendButton(Button event) { ImGui::GetIO().MouseDown[event.button] = event.down; }
void sendKey(Key event) { ImGui::GetIO().KeysDown[event.key] = event.down; }

void sendModifiers(bool control, bool shift, bool alt) {
  ImGuiIO& io = ImGui::GetIO();
  io.KeyCtrl = control;
  io.KeyShift = shift;
  io.KeyAlt = alt;
}

bool keyPressed(int key) { return ImGui::IsKeyPressed(key, /*repeat=*/false); }

#endif

void changeFonts(const std::function<void()>& change) {
#if IMGUI_VERSION_NUM >= 19200
  change();  // the back end uploads glyphs as they are needed
#else
  ImGui_ImplOpenGL3_DestroyFontsTexture();
  change();
  ImGui_ImplOpenGL3_CreateFontsTexture();
#endif
}

ImTextureID textureId(unsigned glTexture) {
#if IMGUI_VERSION_NUM >= 19140
  return glTexture;
#else
  return reinterpret_cast<ImTextureID>(uintptr_t{glTexture});
#endif
}

void backgroundButton(const char* name, ImVec2 size, ImGuiButtonFlags flags) {
#if IMGUI_VERSION_NUM >= 18970
  ImGui::SetNextItemAllowOverlap();
  ImGui::InvisibleButton(name, size, flags);
#else
  ImGui::InvisibleButton(name, size, flags);
  ImGui::SetItemAllowOverlap();
#endif
}

void beginBorderedChild(const char* name, ImVec2 size) {
  // A bool until 1.90, and since then a flag that has had two names and is promised always to be 1.
  constexpr bool kBorder = true;
  ImGui::BeginChild(name, size, kBorder);
}

bool selectableInDialog(const char* name, bool selected) {
#if IMGUI_VERSION_NUM >= 19100
  constexpr ImGuiSelectableFlags kStayOpen = ImGuiSelectableFlags_NoAutoClosePopups;
#else
  constexpr ImGuiSelectableFlags kStayOpen = ImGuiSelectableFlags_DontClosePopups;
#endif
  return ImGui::Selectable(name, selected, kStayOpen | ImGuiSelectableFlags_AllowDoubleClick);
}

ImGuiCol focusColour() {
#if IMGUI_VERSION_NUM >= 19140
  return ImGuiCol_NavCursor;
#else
  return ImGuiCol_NavHighlight;
#endif
}

}  // namespace ringlet::viewer
