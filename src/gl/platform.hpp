#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "gl/context.hpp"

// What a headless context needs of the operating system: platform_posix.cpp has it by EGL, and platform_windows.cpp by
// WGL.
namespace ringlet::gl {

// An OpenGL 4.5 core context with nothing to draw on. It is told of resets, where the driver can do that.
class PlatformContext {
 public:
  PlatformContext() = default;
  PlatformContext(const PlatformContext&) = delete;
  PlatformContext& operator=(const PlatformContext&) = delete;
  virtual ~PlatformContext() = default;

  virtual bool makeCurrent() = 0;
  virtual void release() = 0;  // makes current again whatever was before
};

// One way to a driver.
struct Route {
  enum class Kind {
    Device,   // probably a GPU
    Default,  // whichever driver the system picks, which may be on the list already
    Software,
  };

  Kind kind;
  std::function<std::unique_ptr<PlatformContext>()> open;  // gives null if there is no OpenGL 4.5 that way
};

std::vector<Route> routes();  // in that order
Function functionNamed(const char* name);

}  // namespace ringlet::gl
