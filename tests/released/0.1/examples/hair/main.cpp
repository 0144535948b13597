// hair_example OUT.ppm [HAIR_FILE]: draws hair in an OpenGL context of its own making, with no window.

#include <EGL/egl.h>
#include <EGL/eglext.h>

#include <fstream>
#include <iostream>
#include <ringlet/hair.hpp>
#include <stdexcept>

namespace {

constexpr int kWidth = 320, kHeight = 240;

// A program with a window would use its own context, and give Hair glfwGetProcAddress or the like.
void makeContextCurrent() {
  EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, nullptr);
  if (!eglInitialize(display, nullptr, nullptr) || !eglBindAPI(EGL_OPENGL_API)) throw std::runtime_error("no EGL");
  const EGLint version[] = {EGL_CONTEXT_MAJOR_VERSION, 4, EGL_CONTEXT_MINOR_VERSION, 5, EGL_NONE};
  EGLContext context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, version);
  if (!context || !eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context)) {
    throw std::runtime_error("no OpenGL 4.5");
  }
}

void writePpm(const std::string& path, const std::vector<std::uint8_t>& rgba) {
  std::ofstream file(path, std::ios::binary);
  file << "P6\n" << kWidth << ' ' << kHeight << "\n255\n";
  for (size_t i = 0; i < rgba.size(); i += 4) file << rgba[i] << rgba[i + 1] << rgba[i + 2];
  if (!file.flush()) throw std::runtime_error(path + ": cannot write");
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc < 2) throw std::runtime_error("usage: hair_example OUT.ppm [HAIR_FILE]");
  makeContextCurrent();

  ringlet::Hair hair(eglGetProcAddress);
  if (argc > 2) {
    hair.loadFiles({argv[2]});
  } else {
    hair.loadPreset("bob");
  }
  hair.set("hair.strands", "20000");
  hair.set("style.name", "curly");
  hair.draw(kWidth, kHeight);
  hair.refine(3);

  writePpm(argv[1], hair.pixels());  // or draw hair.texture() into your own frame
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
