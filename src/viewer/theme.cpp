#include "viewer/theme.hpp"

#include <cmath>
#include <fstream>
#include <initializer_list>

#include "viewer/imgui_versions.hpp"

namespace ringlet::viewer {
namespace {

constexpr float kFontPixels = 15;

// The first that exists is used. Failing all, ImGui's own font has the same height, and so the same layout.
constexpr const char* kFonts[] = {
    "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf",    // Debian, Ubuntu
    "/usr/share/fonts/dejavu-sans-fonts/DejaVuSans.ttf",  // Fedora
    "/usr/share/fonts/TTF/DejaVuSans.ttf",                // Arch
    "/usr/share/fonts/truetype/liberation/LiberationSans-Regular.ttf",
    "C:/Windows/Fonts/segoeui.ttf",
};

void loadFont(float pixels) {
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  atlas.Clear();
  for (const char* path : kFonts) {
    if (std::ifstream(path) && atlas.AddFontFromFileTTF(path, pixels)) return;
  }
  ImFontConfig config;
  config.SizePixels = pixels;
  atlas.AddFontDefault(&config);
}

ImVec4 grey(float level) { return {level, level, 1.08f * level, 1}; }

void setColours(ImGuiStyle& style) {
  const auto paint = [&](ImVec4 colour, std::initializer_list<ImGuiCol> parts) {
    for (const ImGuiCol part : parts) style.Colors[part] = colour;
  };
  paint(grey(0.88f), {ImGuiCol_Text});
  paint(grey(0.56f), {ImGuiCol_TextDisabled});
  paint(grey(0.075f), {ImGuiCol_WindowBg, ImGuiCol_ScrollbarBg});
  paint(grey(0.11f), {ImGuiCol_PopupBg, ImGuiCol_TableHeaderBg});
  paint(grey(0.16f), {ImGuiCol_FrameBg, ImGuiCol_Button, ImGuiCol_Header});
  paint(grey(0.22f), {ImGuiCol_FrameBgHovered, ImGuiCol_ButtonHovered, ImGuiCol_HeaderHovered, ImGuiCol_Border,
                      ImGuiCol_Separator, ImGuiCol_ScrollbarGrab});
  paint(grey(0.28f), {ImGuiCol_FrameBgActive, ImGuiCol_ButtonActive, ImGuiCol_HeaderActive,
                      ImGuiCol_ScrollbarGrabHovered, ImGuiCol_ScrollbarGrabActive});
  paint(grey(0.22f), {ImGuiCol_TitleBg, ImGuiCol_TitleBgActive});
  paint({}, {ImGuiCol_ModalWindowDimBg});  // it would fade in, over frames that a sleeping viewer never draws
  paint(theme::kAccent, {ImGuiCol_CheckMark, ImGuiCol_PlotHistogram, focusColour()});
  paint(faded(theme::kAccent, 0.6f), {ImGuiCol_SliderGrab, ImGuiCol_TextSelectedBg});
  paint(faded(theme::kAccent, 0.8f), {ImGuiCol_SliderGrabActive});
}

}  // namespace

void applyTheme(float scale) {
  ImGuiStyle style;
  style.WindowPadding = {14, 12};
  style.FramePadding = {8, 4};
  style.ItemSpacing = {8, 6};
  style.CellPadding = {4, 3};
  style.ScrollbarSize = 10;
  style.GrabMinSize = 8;
  style.WindowBorderSize = 0;
  style.FrameRounding = style.PopupRounding = style.GrabRounding = 4;
  style.ScaleAllSizes(scale);
  setColours(style);
  ImGui::GetStyle() = style;
  loadFont(std::round(kFontPixels * scale));
}

}  // namespace ringlet::viewer
