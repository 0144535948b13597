#pragma once

#include <deque>
#include <memory>
#include <optional>
#include <string>

#include "viewer/window/events.hpp"

struct GLFWwindow;

namespace ringlet::viewer {

// A window with an OpenGL 4.5 core context, current while it lives. There is one at a time.
// Apart from the size that it opens with, everything is in pixels of the framebuffer.
class Window {
 public:
  // Throws Error if there is no display or no OpenGL 4.5. With no size, it has one that fits the screen.
  explicit Window(std::optional<glm::ivec2> size);
  Window(const Window&) = delete;
  Window& operator=(const Window&) = delete;

  // Sleeps until something happens or the time is up, which may be 0 or infinity. Input joins `events()`.
  void wait(double seconds);
  std::deque<Event>& events() { return events_; }

  // Whether the window has been resized or uncovered since the last call.
  bool takeDamage();

  // Likewise: whether the user has asked to close it, and the files dropped on it.
  bool takeCloseRequest();
  std::vector<std::string> takeDropped();

  bool visible() const;  // not while it is minimised
  glm::ivec2 size() const;
  float scale() const;  // 1 on an ordinary screen, 2 on one of twice the density
  void setTitle(const std::string& title);
  void swap();  // throws DeviceError if the context is lost

 private:
  struct Library {
    Library();
    ~Library();
  };

  void listen();

  Library library_;
  std::unique_ptr<GLFWwindow, void (*)(GLFWwindow*)> handle_;
  std::deque<Event> events_;
  std::vector<std::string> dropped_;
  std::string title_;
  double lastSwap_ = 0;
  bool damaged_ = true;
};

}  // namespace ringlet::viewer
