#define WIN32_LEAN_AND_MEAN
#define NOMINMAX
#include <windows.h>

#include "gl/platform.hpp"

namespace ringlet::gl {
namespace {

// From WGL_ARB_create_context and WGL_ARB_create_context_robustness.
constexpr int kMajorVersion = 0x2091, kMinorVersion = 0x2092, kFlags = 0x2094, kProfile = 0x9126;
constexpr int kDebugFlag = 1, kCoreProfile = 1, kResetStrategy = 0x8256, kLoseContextOnReset = 0x8252;
using CreateContext = HGLRC(WINAPI*)(HDC, HGLRC, const int*);

// WGL has no context without a window, so this has one that is never shown.
class WglContext : public PlatformContext {
 public:
  WglContext() {
    WNDCLASSW kind{};
    kind.style = CS_OWNDC;
    kind.lpfnWndProc = DefWindowProcW;
    kind.hInstance = GetModuleHandleW(nullptr);
    kind.lpszClassName = L"RingletHeadless";
    RegisterClassW(&kind);  // which fails harmlessly the second time
    window_ =
        CreateWindowW(kind.lpszClassName, L"Ringlet", WS_POPUP, 0, 0, 1, 1, nullptr, nullptr, kind.hInstance, nullptr);
    if (!window_) return;
    surface_ = GetDC(window_);
    PIXELFORMATDESCRIPTOR format{};
    format.nSize = sizeof format;
    format.nVersion = 1;
    format.dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER;
    format.cColorBits = 24;
    if (SetPixelFormat(surface_, ChoosePixelFormat(surface_, &format), &format)) create();
  }

  ~WglContext() override {
    if (context_) wglDeleteContext(context_);
    if (window_) DestroyWindow(window_);
  }

  bool exists() const { return context_ != nullptr; }

  bool makeCurrent() override {
    surfaceBefore_ = wglGetCurrentDC();
    contextBefore_ = wglGetCurrentContext();
    return wglMakeCurrent(surface_, context_) != FALSE;
  }

  void release() override { wglMakeCurrent(surfaceBefore_, contextBefore_); }

 private:
  // Only an old-style context can find the function that makes a core one.
  void create() {
    HGLRC first = context_ = wglCreateContext(surface_);
    const bool current = first && WglContext::makeCurrent();
    const auto createContext =
        reinterpret_cast<CreateContext>(current ? functionNamed("wglCreateContextAttribsARB") : nullptr);
    context_ = nullptr;
    for (const int strategy : {kResetStrategy, 0}) {
      const int attributes[] = {kMajorVersion,
                                4,
                                kMinorVersion,
                                5,
                                kProfile,
                                kCoreProfile,
                                kFlags,
                                debugRequested() ? kDebugFlag : 0,
                                strategy,
                                kLoseContextOnReset,
                                0};
      if (createContext && !context_) context_ = createContext(surface_, nullptr, attributes);
    }
    if (current) WglContext::release();
    if (first) wglDeleteContext(first);
  }

  HWND window_ = nullptr;
  HDC surface_ = nullptr, surfaceBefore_ = nullptr;
  HGLRC context_ = nullptr, contextBefore_ = nullptr;
};

}  // namespace

// Windows chooses the GPU itself.
std::vector<Route> routes() {
  return {{Route::Kind::Default, [] {
             auto context = std::make_unique<WglContext>();
             return context->exists() ? std::move(context) : nullptr;
           }}};
}

// The driver has only what came after OpenGL 1.1, and some answer with a small number for the rest.
Function functionNamed(const char* name) {
  PROC function = wglGetProcAddress(name);
  if (const auto number = reinterpret_cast<intptr_t>(function); number >= -1 && number <= 3) {
    function = GetProcAddress(GetModuleHandleW(L"opengl32.dll"), name);
  }
  return reinterpret_cast<Function>(function);
}

std::string adviceOnDrivers() { return "Install the driver from your GPU's maker; Windows' own has only OpenGL 1.1"; }

std::string adviceOnSoftware() { return "if this machine has a GPU, install its maker's driver"; }

}  // namespace ringlet::gl
