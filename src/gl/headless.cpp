#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>

#include <algorithm>
#include <cstdlib>
#include <string_view>

#include "gl/context.hpp"
#include "ringlet/error.hpp"

namespace ringlet::gl {
namespace {

template <class Pointer>
Pointer extension(const char* name) {
  return reinterpret_cast<Pointer>(eglGetProcAddress(name));
}

bool lists(const char* extensions, std::string_view name) {
  return extensions && std::string_view(extensions).find(name) != std::string_view::npos;
}

// The displays that need no window system, best first: each GPU (the only way in on an NVIDIA server), whatever Mesa
// picks, then software devices.
std::vector<EGLDisplay> displays() {
  const char* platforms = eglQueryString(EGL_NO_DISPLAY, EGL_EXTENSIONS);
  const auto queryDevices = extension<PFNEGLQUERYDEVICESEXTPROC>("eglQueryDevicesEXT");
  const auto queryString = extension<PFNEGLQUERYDEVICESTRINGEXTPROC>("eglQueryDeviceStringEXT");

  std::vector<EGLDisplay> found;
  std::vector<EGLDisplay> software;
  EGLDeviceEXT devices[32];
  EGLint count = 0;
  if (lists(platforms, "EGL_EXT_platform_device") && queryDevices && queryString) {
    queryDevices(std::size(devices), devices, &count);
  }
  for (EGLint i = 0; i < count; ++i) {
    const bool isSoftware = lists(queryString(devices[i], EGL_EXTENSIONS), "EGL_MESA_device_software");
    if (!isSoftware && std::getenv("LIBGL_ALWAYS_SOFTWARE")) continue;
    (isSoftware ? software : found).push_back(eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, devices[i], nullptr));
  }
  if (lists(platforms, "EGL_MESA_platform_surfaceless")) {
    found.push_back(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, nullptr));
  }
  found.insert(found.end(), software.begin(), software.end());
  return found;
}

}  // namespace

struct HeadlessContext::Egl {
  EGLDisplay display = EGL_NO_DISPLAY;
  EGLContext context = EGL_NO_CONTEXT;

  explicit Egl(EGLDisplay candidate) {
    if (!eglInitialize(candidate, nullptr, nullptr)) return;
    display = candidate;
    // clang-format off
    const EGLint attributes[] = {
        EGL_CONTEXT_MAJOR_VERSION, 4,
        EGL_CONTEXT_MINOR_VERSION, 5,
        EGL_CONTEXT_OPENGL_PROFILE_MASK, EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
        EGL_CONTEXT_OPENGL_DEBUG, debugRequested(),
        EGL_NONE};
    // clang-format on
    if (eglBindAPI(EGL_OPENGL_API)) context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, attributes);
  }
  Egl(const Egl&) = delete;
  Egl& operator=(const Egl&) = delete;

  ~Egl() {
    if (context != EGL_NO_CONTEXT) {
      eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
      eglDestroyContext(display, context);
    }
    if (display != EGL_NO_DISPLAY) eglTerminate(display);
  }

  bool makeCurrent() const {
    return context != EGL_NO_CONTEXT && eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context);
  }
};

HeadlessContext::HeadlessContext() {
  for (EGLDisplay display : displays()) {
    egl_.reset();
    egl_ = std::make_unique<Egl>(display);
    if (egl_->makeCurrent()) {
      loadFunctions(eglGetProcAddress);
      return;
    }
  }
  throw Error(
      "Ringlet needs OpenGL 4.5, and no driver here offers it through EGL. Install your GPU's driver, or Mesa's "
      "software one (on Debian: libegl-mesa0 and libgl1-mesa-dri)");
}

HeadlessContext::~HeadlessContext() = default;

}  // namespace ringlet::gl
