#pragma once

#include <memory>

#include "gl/timer.hpp"
#include "ringlet/image.hpp"
#include "ringlet/scene.hpp"
#include "ringlet/view.hpp"

namespace ringlet {

// What the last frame did for the camera.
struct FrameCounts {
  uint64_t segmentsEvaluated = 0;  // spline segments fitted and evaluated; none for `lines`
  uint64_t segmentsDrawn = 0;      // those of them that reached the frame
};

// Draws scenes into a texture of its own. An OpenGL 4.5 context must be current throughout its life.
class Renderer {
 public:
  // How many frames make a converged picture.
  static constexpr uint32_t kConverged = 32;

  Renderer();
  ~Renderer();

  // With `refinement` 0, draws the real-time frame, which depends on no earlier one. With 1, 2, ... in turn, and the
  // same scene and view, averages one more frame into the picture. Every call does all of a frame's work, and none
  // waits for the GPU. Each is one frame of the timer. Leaves depth testing and blending off, and its own framebuffer
  // and viewport bound.
  void draw(const Scene& scene, const View& view, uint32_t refinement = 0, gl::Timer* timer = nullptr);

  // The name of the texture that holds the picture: RGBA8, sRGB values, straight alpha, bottom row first.
  unsigned picture() const;

  // These two wait for the GPU.
  Image read() const;
  FrameCounts counts() const;

 private:
  struct Passes;
  std::unique_ptr<Passes> passes_;
};

}  // namespace ringlet
