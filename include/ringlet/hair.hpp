#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "ringlet/api.hpp"

namespace ringlet {

// Loads hair and draws it into a texture of its own, in the caller's OpenGL context.
//
// One OpenGL 4.5 context must be current for every call, the destructor included. Use all Hair objects from one thread.
// Bad input throws std::runtime_error with a message for the user. A load or set that throws changes nothing.
//
// Drawing changes this OpenGL state, and does not put it back:
//  - the framebuffer, viewport, scissor box, program, vertex array and indirect buffers;
//  - what is bound to texture units, image units, and uniform and storage buffer bindings;
//  - the patch size, and the current values of vertex attributes;
//  - blending, face culling, sRGB writing, rasteriser discard, and the depth, scissor and stencil tests: all off;
//  - the colour and depth masks: all on; the depth function, front face and culled face: their defaults.
// It expects OpenGL's defaults for the rest, such as sampler objects, clip control, polygon mode and pixel packing.
class RINGLET_API Hair {
 public:
  // Such as glfwGetProcAddress or eglGetProcAddress. Ringlet's own loader does not disturb the caller's.
  using Function = void (*)();
  using GetProcAddress = Function (*)(const char* name);

  // In the coordinates of the hair's files.
  struct Camera {
    std::array<float, 3> eye{0, 0, 1};
    std::array<float, 3> target{0, 0, 0};
    std::array<float, 3> up{0, 1, 0};
    float fov = 30;  // vertical, in degrees
  };

  // Until something is loaded, the hair is the preset `hero`.
  explicit Hair(GetProcAddress getProcAddress);
  ~Hair();

  // An object that was moved from can only be destroyed or assigned to.
  Hair(Hair&& other) noexcept;
  Hair& operator=(Hair&& other) noexcept;

  // These two replace the hair and the heads, and keep the other settings.
  void loadPreset(const std::string& name);
  void loadFiles(const std::vector<std::string>& hair, const std::vector<std::string>& heads = {});

  // Reads a TOML scene file, which replaces every setting.
  void loadScene(const std::string& path);

  // What was doubtful in the files that are loaded.
  std::vector<std::string> warnings() const;

  // The keys and values are those that `ringlet settings` lists: set("style.name", "curly").
  void set(std::string_view key, std::string_view value);
  void reset(std::string_view key);

  // Without a camera, the camera.* settings frame the hair. The lights do not follow a camera given here.
  void setCamera(const Camera& camera);
  void resetCamera();

  // The moment to draw, for the motion.* settings; 0 at first. Going forwards in small steps is quickest.
  void setTime(double seconds);

  // Draws the real-time frame. Does not wait for the GPU. After set("picture.temporal", "true") the frame is blended
  // with those before it, and otherwise it depends on none of them.
  void draw(int width, int height);

  // Averages more frames into the last one drawn, whatever has been set since. About 32 make a converged picture.
  void refine(int frames = 1);

  // The name of the picture's GL_TEXTURE_2D: RGBA8, sRGB values, straight alpha, bottom row first. Each draw may
  // change the name. This, pixels and refine throw std::logic_error unless the last draw succeeded.
  unsigned texture() const;

  // The same picture, top row first. Waits for the GPU.
  std::vector<std::uint8_t> pixels() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace ringlet
