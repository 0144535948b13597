#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <strings.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <map>
#include <mutex>
#include <string_view>

#include "gl/platform.hpp"

namespace ringlet::gl {
namespace {

template <class Pointer>
Pointer extension(const char* name) {
  return reinterpret_cast<Pointer>(eglGetProcAddress(name));
}

bool lists(const char* extensions, std::string_view name) {
  return extensions && std::string_view(extensions).find(name) != std::string_view::npos;
}

// As Mesa reads it.
bool softwareIsForced() {
  const char* value = std::getenv("LIBGL_ALWAYS_SOFTWARE");
  const auto is = [&](const char* word) { return strcasecmp(value, word) == 0; };
  return value && std::ranges::any_of(std::initializer_list<const char*>{"1", "true", "t", "yes", "y"}, is);
}

// EGL gives everyone in a process the same display for a device, and does not count them. So this one ends a display
// only when our last use of it does, and never one that somebody else had started.
class SharedDisplay {
 public:
  explicit SharedDisplay(EGLDisplay display) : display_(display) {
    const std::scoped_lock lock(users().mutex);
    int& count = users().counts[display];
    if (count == 0 && eglQueryString(display, EGL_VERSION)) ++count;
    ++count;
    started_ = eglInitialize(display, nullptr, nullptr) == EGL_TRUE;
  }
  SharedDisplay(const SharedDisplay&) = delete;
  SharedDisplay& operator=(const SharedDisplay&) = delete;
  ~SharedDisplay() {
    const std::scoped_lock lock(users().mutex);
    if (--users().counts[display_] == 0 && started_) eglTerminate(display_);
  }

  EGLDisplay get() const { return started_ ? display_ : EGL_NO_DISPLAY; }

 private:
  struct Users {
    std::mutex mutex;
    std::map<EGLDisplay, int> counts;
  };

  // Never destroyed, since static contexts outlive it.
  static Users& users() {
    static auto* const all = new Users;
    return *all;
  }

  EGLDisplay display_;
  bool started_ = false;
};

class EglContext : public PlatformContext {
 public:
  explicit EglContext(EGLDisplay display) : display_(display) {
    if (display_.get() == EGL_NO_DISPLAY || !eglBindAPI(EGL_OPENGL_API)) return;
    for (const bool toldOfResets : {true, false}) {
      // clang-format off
      const EGLint attributes[] = {
          EGL_CONTEXT_MAJOR_VERSION, 4,
          EGL_CONTEXT_MINOR_VERSION, 5,
          EGL_CONTEXT_OPENGL_PROFILE_MASK, EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
          EGL_CONTEXT_OPENGL_DEBUG, debugRequested(),
          toldOfResets ? EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY : EGL_NONE, EGL_LOSE_CONTEXT_ON_RESET,
          EGL_NONE};
      // clang-format on
      context_ = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, attributes);
      if (exists()) return;
    }
  }

  ~EglContext() override {
    if (!exists()) return;
    if (eglGetCurrentContext() == context_)
      eglMakeCurrent(display_.get(), EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    eglDestroyContext(display_.get(), context_);
  }

  bool exists() const { return context_ != EGL_NO_CONTEXT; }

  bool makeCurrent() override {
    eglBindAPI(EGL_OPENGL_API);  // which each thread chooses for itself
    before_ = {eglGetCurrentDisplay(), eglGetCurrentSurface(EGL_DRAW), eglGetCurrentSurface(EGL_READ),
               eglGetCurrentContext()};
    return eglMakeCurrent(display_.get(), EGL_NO_SURFACE, EGL_NO_SURFACE, context_) == EGL_TRUE;
  }

  void release() override {
    eglMakeCurrent(before_.context == EGL_NO_CONTEXT ? display_.get() : before_.display, before_.draw, before_.read,
                   before_.context);
  }

 private:
  struct Current {
    EGLDisplay display;
    EGLSurface draw, read;
    EGLContext context;
  };

  SharedDisplay display_;
  EGLContext context_ = EGL_NO_CONTEXT;
  Current before_{};
};

Route routeTo(Route::Kind kind, EGLenum platform, void* native) {
  return {kind, [=] {
            auto context = std::make_unique<EglContext>(eglGetPlatformDisplay(platform, native, nullptr));
            return context->exists() ? std::move(context) : nullptr;
          }};
}

bool isPresent(const char* path) { return access(path, F_OK) == 0; }

}  // namespace

// Devices are the only way in on an NVIDIA server.
std::vector<Route> routes() {
  const char* platforms = eglQueryString(EGL_NO_DISPLAY, EGL_EXTENSIONS);
  const auto queryDevices = extension<PFNEGLQUERYDEVICESEXTPROC>("eglQueryDevicesEXT");
  const auto queryString = extension<PFNEGLQUERYDEVICESTRINGEXTPROC>("eglQueryDeviceStringEXT");
  EGLDeviceEXT devices[32];
  EGLint count = 0;
  if (lists(platforms, "EGL_EXT_platform_device") && queryDevices && queryString) {
    queryDevices(std::size(devices), devices, &count);
  }
  std::vector<Route> all;
  for (EGLint i = 0; i < count; ++i) {
    const bool isSoftware = lists(queryString(devices[i], EGL_EXTENSIONS), "EGL_MESA_device_software");
    if (!isSoftware && softwareIsForced()) continue;
    all.push_back(
        routeTo(isSoftware ? Route::Kind::Software : Route::Kind::Device, EGL_PLATFORM_DEVICE_EXT, devices[i]));
  }
  if (lists(platforms, "EGL_MESA_platform_surfaceless")) {
    all.push_back(routeTo(Route::Kind::Default, EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY));
  }
  std::ranges::stable_sort(all, {}, &Route::kind);
  return all;
}

Function functionNamed(const char* name) { return eglGetProcAddress(name); }

std::string adviceOnDrivers() {
  if (isPresent("/dev/dxg")) return "Under WSL, an older Mesa offers less: update it, or set LIBGL_ALWAYS_SOFTWARE=1";
  return "Install your GPU's driver, or Mesa's software one (on Debian: libegl-mesa0 and libgl1-mesa-dri)";
}

std::string adviceOnSoftware() {
  constexpr const char* kRenderNode = "/dev/dri/renderD128";
  if (softwareIsForced()) return "unset LIBGL_ALWAYS_SOFTWARE to use a GPU";
  if (isPresent("/dev/nvidiactl")) {
    return "NVIDIA's EGL library is missing; in a container, set NVIDIA_DRIVER_CAPABILITIES=all and add its "
           "10_nvidia.json";
  }
  if (isPresent("/dev/dxg")) return "under WSL, a GPU needs a Mesa whose d3d12 driver has OpenGL 4.5";
  if (isPresent(kRenderNode) && access(kRenderNode, R_OK | W_OK) != 0) return "to use the GPU, join the group 'render'";
  return "if this machine has a GPU, install its driver; 'ringlet devices' lists what can draw";
}

}  // namespace ringlet::gl
