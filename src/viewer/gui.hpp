#pragma once

#include <chrono>
#include <set>
#include <span>

#include "viewer/window.hpp"

namespace ringlet::viewer {

// Dear ImGui in a window, with one unit to a pixel. It takes its input from batches of events, in place of ImGui's GLFW
// back end, which polls. A frame that is never presented costs microseconds.
class Gui {
 public:
  explicit Gui(Window& window);
  Gui(const Gui&) = delete;
  Gui& operator=(const Gui&) = delete;
  ~Gui();

  void beginFrame(std::span<const Event> batch);
  void endFrame();

  // Puts the last frame on the screen.
  void present();

 private:
  Window& window_;
  float scale_ = 0;
  std::set<int> keysDown_;  // GLFW's codes
  std::chrono::steady_clock::time_point lastFrame_ = std::chrono::steady_clock::now();
};

}  // namespace ringlet::viewer
