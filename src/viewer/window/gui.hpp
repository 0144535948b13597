#pragma once

#include <chrono>
#include <set>
#include <span>
#include <string>

#include "viewer/window/window.hpp"

namespace ringlet::viewer {

// Dear ImGui in a window, with one unit to a pixel. It takes its input from batches of events, in place of ImGui's GLFW
// back end, which polls. A frame that is never presented costs microseconds.
class Gui {
 public:
  explicit Gui(Window& window);
  Gui(const Gui&) = delete;
  Gui& operator=(const Gui&) = delete;
  ~Gui();

  // From the next frame on, the font has these characters too, if any font on this machine has them.
  void needGlyphsOf(const std::string& text);

  void beginFrame(std::span<const Event> batch);
  void endFrame();

  // Puts the last frame on the screen.
  void present();

 private:
  Window& window_;
  float scale_ = 0;         // of the theme; 0 if it has to be made anew
  std::string text_;        // whose glyphs are needed
  std::set<int> keysDown_;  // GLFW's codes
  std::chrono::steady_clock::time_point lastFrame_ = std::chrono::steady_clock::now();
};

}  // namespace ringlet::viewer
