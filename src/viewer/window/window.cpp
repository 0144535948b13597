#include "viewer/window/window.hpp"

#include <GLFW/glfw3.h>
#include <fmt/core.h>

#include <cmath>
#include <cstdlib>
#include <thread>
#include <utility>

#include "gl/context.hpp"
#include "ringlet/error.hpp"
#include "ringlet/renderer.hpp"
#include "viewer/viewer.hpp"

namespace ringlet::viewer {
namespace {

constexpr glm::ivec2 kDefaultSize{1280, 800};

const char* lastError() {
  const char* description = nullptr;
  glfwGetError(&description);
  return description ? description : "no reason was given";
}

bool startGlfw() {
#ifdef GLFW_PLATFORM
  // From 3.4 GLFW tries Wayland first, whose library prints an error if neither of these says where to look.
  if (!std::getenv("WAYLAND_DISPLAY") && !std::getenv("XDG_RUNTIME_DIR") && glfwPlatformSupported(GLFW_PLATFORM_X11)) {
    glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
  }
#endif
  return glfwInit() == GLFW_TRUE;
}

GLFWwindow* createWindow(glm::ivec2 size) {
  glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 4);
  glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 5);
  glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
  glfwWindowHint(GLFW_OPENGL_DEBUG_CONTEXT, gl::debugRequested());
  glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
  // The renderer has a framebuffer of its own.
  glfwWindowHint(GLFW_DEPTH_BITS, 0);
  glfwWindowHint(GLFW_STENCIL_BITS, 0);
  for (const int robustness : {GLFW_LOSE_CONTEXT_ON_RESET, GLFW_NO_ROBUSTNESS}) {
    glfwWindowHint(GLFW_CONTEXT_ROBUSTNESS, robustness);
    if (GLFWwindow* handle = glfwCreateWindow(size.x, size.y, "Ringlet", nullptr, nullptr)) return handle;
  }
  throw Error(fmt::format("cannot open a window with OpenGL 4.5, which Ringlet needs ({}). {}", lastError(),
                          gl::adviceOnDrivers()));
}

// A window grows with its screen's scale, and may then be taller than a laptop's screen.
void fitToScreen(GLFWwindow* handle) {
  GLFWmonitor* monitor = glfwGetPrimaryMonitor();
  if (!monitor) return;
  glm::ivec2 room, size;
  glm::ivec4 frame;
  glfwGetMonitorWorkarea(monitor, nullptr, nullptr, &room.x, &room.y);
  glfwGetWindowFrameSize(handle, &frame.x, &frame.y, &frame.z, &frame.w);
  glfwGetWindowSize(handle, &size.x, &size.y);
  room -= glm::ivec2(frame.x + frame.z, frame.y + frame.w);
  if (room.x > 0 && room.y > 0 && (size.x > room.x || size.y > room.y))
    glfwSetWindowSize(handle, std::min(size.x, room.x), std::min(size.y, room.y));
}

bool isOnWayland() {
#ifdef GLFW_PLATFORM
  return glfwGetPlatform() == GLFW_PLATFORM_WAYLAND;
#else
  return std::string_view(glfwGetVersionString()).find("Wayland") != std::string_view::npos;
#endif
}

Window& ownerOf(GLFWwindow* handle) { return *static_cast<Window*>(glfwGetWindowUserPointer(handle)); }

// Wayland reports the pointer in units that are larger than pixels.
glm::vec2 pixelsPerUnit(GLFWwindow* handle) {
  glm::ivec2 units;
  glfwGetWindowSize(handle, &units.x, &units.y);
  return units.x > 0 && units.y > 0 ? glm::vec2(ownerOf(handle).size()) / glm::vec2(units) : glm::vec2(1);
}

}  // namespace

bool displayAvailable() {
  if (!startGlfw()) return false;
  glfwTerminate();
  return true;
}

Window::Library::Library() {
  if (!startGlfw()) throw Error(fmt::format("cannot open a window ({})", lastError()));
}

Window::Library::~Library() { glfwTerminate(); }

Window::Window(std::optional<glm::ivec2> size) : handle_(createWindow(size.value_or(kDefaultSize)), glfwDestroyWindow) {
  if (!size) fitToScreen(handle_.get());
  glfwMakeContextCurrent(handle_.get());
  loadOpenGl(glfwGetProcAddress);
  glfwSwapInterval(isOnWayland() ? 0 : 1);
  listen();
}

void Window::listen() {
  GLFWwindow* window = handle_.get();
  glfwSetWindowUserPointer(window, this);
  const auto moved = [](GLFWwindow* w, double x, double y) {
    ownerOf(w).events_.push_back(Motion{glm::vec2(x, y) * pixelsPerUnit(w)});
  };
  glfwSetCursorPosCallback(window, moved);
  glfwSetCursorEnterCallback(window, [](GLFWwindow* w, int entered) {
    if (!entered) ownerOf(w).events_.push_back(Leave{});
  });
  glfwSetScrollCallback(window, [](GLFWwindow* w, double x, double y) { ownerOf(w).events_.push_back(Wheel{{x, y}}); });
  glfwSetMouseButtonCallback(window, [](GLFWwindow* w, int button, int action, int) {
    ownerOf(w).events_.push_back(Button{button, action == GLFW_PRESS});
  });
  glfwSetKeyCallback(window, [](GLFWwindow* w, int key, int, int action, int) {
    if (key != GLFW_KEY_UNKNOWN) ownerOf(w).events_.push_back(Key{key, action != GLFW_RELEASE});
  });
  glfwSetCharCallback(window, [](GLFWwindow* w, unsigned code) { ownerOf(w).events_.push_back(Character{code}); });
  glfwSetDropCallback(
      window, [](GLFWwindow* w, int count, const char** paths) { ownerOf(w).dropped_.assign(paths, paths + count); });
  glfwSetWindowRefreshCallback(window, [](GLFWwindow* w) { ownerOf(w).damaged_ = true; });
  glfwSetFramebufferSizeCallback(window, [](GLFWwindow* w, int, int) { ownerOf(w).damaged_ = true; });
  glfwSetWindowContentScaleCallback(window, [](GLFWwindow* w, float, float) { ownerOf(w).damaged_ = true; });

  // The first click may come before the pointer has moved.
  glm::dvec2 pointer;
  glfwGetCursorPos(window, &pointer.x, &pointer.y);
  moved(window, pointer.x, pointer.y);
}

void Window::wait(double seconds) {
  if (seconds <= 0) {
    glfwPollEvents();
  } else if (std::isinf(seconds)) {
    glfwWaitEvents();
  } else {
    glfwWaitEventsTimeout(seconds);
  }
}

bool Window::takeDamage() { return std::exchange(damaged_, false); }

bool Window::takeCloseRequest() {
  const bool requested = glfwWindowShouldClose(handle_.get());
  glfwSetWindowShouldClose(handle_.get(), GLFW_FALSE);
  return requested;
}

std::vector<std::string> Window::takeDropped() { return std::exchange(dropped_, {}); }

bool Window::visible() const {
  return size().x > 0 && size().y > 0 && !glfwGetWindowAttrib(handle_.get(), GLFW_ICONIFIED);
}

glm::ivec2 Window::size() const {
  glm::ivec2 pixels;
  glfwGetFramebufferSize(handle_.get(), &pixels.x, &pixels.y);
  return pixels;
}

float Window::scale() const {
  float factor = 1;
  glfwGetWindowContentScale(handle_.get(), &factor, nullptr);
  return factor > 0 ? factor : 1;
}

void Window::setTitle(const std::string& title) {
  if (std::exchange(title_, title) != title) glfwSetWindowTitle(handle_.get(), title.c_str());
}

// On Wayland, waiting for the screen would block for as long as the window is hidden, so there we keep time ourselves.
void Window::swap() {
  glfwSwapBuffers(handle_.get());
  gl::checkContext();
  if (!isOnWayland()) return;
  GLFWmonitor* monitor = glfwGetPrimaryMonitor();
  const GLFWvidmode* mode = monitor ? glfwGetVideoMode(monitor) : nullptr;
  const double due = lastSwap_ + 1. / (mode && mode->refreshRate > 0 ? mode->refreshRate : 60);
  std::this_thread::sleep_for(std::chrono::duration<double>(due - glfwGetTime()));
  lastSwap_ = glfwGetTime();
}

}  // namespace ringlet::viewer
