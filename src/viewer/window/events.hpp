#pragma once

#include <deque>
#include <glm/vec2.hpp>
#include <variant>
#include <vector>

namespace ringlet::viewer {

// Buttons and keys are GLFW's codes.
struct Motion {
  glm::vec2 position;  // in pixels, from the window's top left
};
struct Leave {};  // the pointer has left the window
struct Wheel {
  glm::vec2 notches;
};
struct Button {
  int button;
  bool down;
};
struct Key {
  int key;
  bool down;
};
struct Character {
  char32_t code;
};

using Event = std::variant<Motion, Leave, Wheel, Button, Key, Character>;

// Dear ImGui is shown only the state of the mouse and keys once a frame, so it would miss a click that began and
// ended while the hair was being drawn. This removes from the queue only as much as one frame can take in without loss:
// a run of events of one kind, or a single press or release.
std::vector<Event> takeBatch(std::deque<Event>& queue);

bool isPressOrRelease(const Event& event);

}  // namespace ringlet::viewer
