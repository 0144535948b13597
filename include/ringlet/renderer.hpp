#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "ringlet/api.hpp"
#include "ringlet/image.hpp"
#include "ringlet/maps.hpp"
#include "ringlet/scene.hpp"
#include "ringlet/view.hpp"

namespace ringlet {

using GlFunction = void (*)();

// Finds OpenGL's functions through glfwGetProcAddress, eglGetProcAddress or the like. Call it before anything else in
// this header, with a context current. It does not disturb the caller's own loader. Throws Error if the context is
// older than 4.5.
RINGLET_API void loadOpenGl(GlFunction (*getProcAddress)(const char* name));

// Pipeline::Lines stores every point, and refuses a scene of more segments than this: just under 2 GiB of vertices.
constexpr uint64_t kMostLineSegments = 120'000'000;

// What the last frame did for the camera.
struct FrameCounts {
  uint64_t segmentsEvaluated = 0;  // spline segments fitted and evaluated; none for Pipeline::Lines
  uint64_t segmentsDrawn = 0;      // those of them that reached the frame
};

struct PassTime {
  std::string name;
  double milliseconds = 0;
};

// Draws scenes into textures of its own. The same OpenGL context must be current for every call, the destructor's
// included, and no conditional rendering or transform feedback may be active.
//
// It works under whatever other state the caller has set, and puts that back: framebuffers, viewport, scissor, program,
// vertex array, depth, blend and cull state, masks, clip control, sampler objects, and pixel buffers and packing.
// These are all that it changes and does not put back:
//  - what is bound to texture units 0 to 15 and image units 0 to 7;
//  - uniform buffers 0 and 1 and storage buffers 0 to 6, their generic bindings, and the two indirect buffers;
//  - the current value of vertex attribute 2;
//  - the error flags, which it clears before each allocation and read-back. Read your own errors first.
class RINGLET_API Renderer {
 public:
  // How many frames make a converged picture.
  static constexpr uint32_t kConverged = 32;

  // Throws UsageError if OpenGL has not been loaded, or if no context is current.
  Renderer();
  ~Renderer();

  // With `refinement` 0, draws the real-time frame. If the view is `temporal`, that is blended with the real-time
  // frames before it, which follow the camera, the nodes and hair that deforms; so keep one renderer for each view of a
  // scene, and keep nodes at their places in it. Otherwise it depends on no earlier frame.
  //
  // With 1, 2, ... in turn, averages one more frame of the same scene into the outputs, and uses no history. From 2 on,
  // it throws UsageError unless the call before had the number before and the same view; only the tone map, exposure
  // and background may differ. No call waits for the GPU.
  //
  // Throws UsageError for a scene or view that makes no sense, and Error for one that is too large for the driver.
  // Throws DeviceError if the context is lost, which only one that was made with reset notification can tell.
  void draw(const Scene& scene, const View& view, uint32_t refinement = 0);

  // Forgets the frames so far, as for a cut: the next real-time frame depends on none of them, and has no motion. A new
  // size or a sudden change of light does the same.
  void resetHistory();

  // The names of the last frame's outputs, each a GL_TEXTURE_2D with its bottom row first. A name may change with each
  // draw, and is 0 if the view did not ask for that output or the draw threw. Only read them: the renderer does not
  // clear again what it has left empty.
  //
  // The picture is RGBA8: the colour after exposure and tone mapping, over the background, in sRGB with straight alpha.
  unsigned picture() const;
  // RGBA16F: linear light, multiplied by its alpha. The view's hostDepth has already hidden what it should, so blend it
  // over the caller's frame with GL_ONE and GL_ONE_MINUS_SRC_ALPHA, and no depth test.
  unsigned colour() const;
  // R32F: what the view's camera would write to a depth buffer, ready for gl_FragDepth. Where the colour's alpha is 0
  // it has the far value: 1, or 0 for reversed depth. Hair's depth is rounded to one of 8191 steps through the scene.
  unsigned depth() const;
  // RG16F: in pixels, from each pixel to where its surface was in the frame before; Y runs up. It is 0 where
  // the colour's alpha is 0, for a node that is new or has a new look, in a refinement, and for Pipeline::Lines. It
  // holds any jitter of the caller's own cameras, and leaves out how a solid deforms. How hair deforms is known for
  // each eight by eight pixels. A faint pixel at an outline, which only the history fills, has neither depth nor
  // motion.
  unsigned motion() const;

  // These three wait for the GPU. The first two return the picture and the colour, top row first, and throw UsageError
  // if the view did not ask for it.
  Image read() const;
  std::vector<glm::vec4> readColour() const;
  FrameCounts counts() const;

  // Draws every strand again, exactly, to find what each pixel shows. Of the view it uses the camera, the size and the
  // hostDepth. It waits for the GPU, leaves the last frame's outputs as they are, and forgets the history. It fails as
  // `draw` does.
  Maps drawMaps(const Scene& scene, const View& view);

  // The size of the buffers and textures that this renderer holds.
  size_t gpuBytes() const;

  // While timing is on, each draw that succeeds records how long its passes took. A GPU reports that a few frames
  // later, and is never waited for; a software driver is waited for after each pass. Turning it off forgets what was
  // recorded.
  void setTiming(bool on);

  // The passes of the oldest frame that has been reported and not yet taken. Only the latest 256 frames are kept.
  std::optional<std::vector<PassTime>> takePassTimes();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

// What sampleCurves(controlPoints(groom), groom.curve, samples) gives, but grown, styled, fitted and evaluated by the
// shaders that draw in the given pipeline: Compute or Tessellation. It treats OpenGL as a Renderer does, and waits for
// the GPU.
RINGLET_API Strands sampleOnGpu(const Groom& groom, uint32_t samples, Pipeline pipeline);

}  // namespace ringlet
