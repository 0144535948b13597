#include "viewer/window/theme.hpp"

#include <algorithm>
#include <cmath>
#include <fstream>
#include <initializer_list>
#include <span>

#include "viewer/window/imgui_versions.hpp"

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

// Likewise for Chinese, Japanese and Korean, which those lack.
constexpr const char* kEastAsianFonts[] = {
    "/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc",     // Debian's fonts-noto-cjk
    "/usr/share/fonts/truetype/droid/DroidSansFallbackFull.ttf",  // and its fonts-droid-fallback
    "/usr/share/fonts/google-noto-sans-cjk-fonts/NotoSansCJK-Regular.ttc",
    "/usr/share/fonts/noto-cjk/NotoSansCJK-Regular.ttc",
    "C:/Windows/Fonts/msyh.ttc",
};

// Pairs of first and last characters, then 0. Valid until the next call, for the atlas keeps the pointer.
const ImWchar* glyphRanges(const std::string& text) {
  constexpr ImWchar kLatinGreekCyrillic[] = {0x20, 0x24F, 0x370, 0x4FF, 0};
  ImFontGlyphRangesBuilder builder;
  builder.AddRanges(kLatinGreekCyrillic);
  builder.AddText(text.c_str());
  static ImVector<ImWchar> ranges;
  ranges.clear();
  builder.BuildRanges(&ranges);
  return ranges.Data;
}

bool addFirstFont(std::span<const char* const> paths, const ImFontConfig& config) {
  const auto path = std::ranges::find_if(paths, [](const char* each) { return std::ifstream(each).good(); });
  return path != paths.end() && ImGui::GetIO().Fonts->AddFontFromFileTTF(*path, config.SizePixels, &config);
}

void loadFont(float pixels, const std::string& text) {
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  atlas.Clear();
  ImFontConfig config;
  config.SizePixels = pixels;
  config.GlyphRanges = glyphRanges(text);
  if (!addFirstFont(kFonts, config)) atlas.AddFontDefault(&config);

  // Those fonts are large, so one is read only for text that has characters from U+3000 on, where their scripts start.
  constexpr unsigned char kLeadOfU3000 = 0xE3;
  config.MergeMode = true;
  if (std::ranges::any_of(text, [](unsigned char byte) { return byte >= kLeadOfU3000; })) {
    addFirstFont(kEastAsianFonts, config);
  }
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

void applyTheme(float scale, const std::string& text) {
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
  loadFont(std::round(kFontPixels * scale), text);
}

}  // namespace ringlet::viewer
