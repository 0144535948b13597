#pragma once

#include <glm/vec2.hpp>

#include "support/files.hpp"
#include "window/process.hpp"

namespace ringlet::test {

using Pixels = std::vector<uint32_t>;  // 0xRRGGBB, top row first

// The share of pixels that differ by enough to see.
double shareChanged(const Pixels& a, const Pixels& b);

// An X server of its own (Xvfb) with no window manager, and a hand on its mouse and keys (xdotool).
class Desktop {
 public:
  explicit Desktop(glm::ivec2 size);

  // Starts a program on this desktop, in an empty folder but for the logs.
  Process launch(std::vector<std::string> command, std::vector<std::string> environment = {}) const;
  const std::filesystem::path& folder() const { return scratch_.folder(); }

  // These send their events back to back, faster than any hand, and do not wait for a program to take them.
  void moveTo(glm::ivec2 point) const;
  void click(glm::ivec2 point, int button = 1) const;  // X's buttons: 2 middle, 3 right, 4 and 5 the wheel
  void drag(glm::ivec2 from, glm::ivec2 to, int button = 1) const;
  void press(const std::string& keys) const;  // "f", "ctrl+q"
  void resizeWindow(glm::ivec2 size) const;

  std::string windowTitle() const;  // empty if Ringlet has no window
  Pixels capture(glm::ivec2 corner, glm::ivec2 size) const;

 private:
  std::string xdotool(const std::string& script) const;

  Scratch scratch_;
  Process server_;
  std::string display_;
};

}  // namespace ringlet::test
