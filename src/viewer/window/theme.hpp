#pragma once

#include <imgui.h>

#include <string>

namespace ringlet::viewer {

namespace theme {

inline const ImVec4 kBackdrop{0.11f, 0.11f, 0.12f, 1};  // shows through a transparent picture
inline const ImVec4 kAccent{0.87f, 0.60f, 0.33f, 1};
inline const ImVec4 kError{0.42f, 0.13f, 0.13f, 0.96f};

}  // namespace theme

// Sets ImGui's colours, sizes and font for a screen of this density. Call it between frames. The font has
// Latin, Greek and Cyrillic, and as many of the characters of `text` as the machine's fonts supply.
void applyTheme(float scale, const std::string& text);

// A length in heights of the font, so that layouts follow the screen's density.
inline float em(float heights) { return heights * ImGui::GetFontSize(); }

inline ImVec4 faded(ImVec4 colour, float alpha) { return {colour.x, colour.y, colour.z, alpha}; }

}  // namespace ringlet::viewer
