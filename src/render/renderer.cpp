#include "ringlet/renderer.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "gl/context.hpp"
#include "render/gpu_scene/material_table.hpp"
#include "render/passes/cull_pass.hpp"
#include "render/passes/lines_pass.hpp"
#include "render/passes/shade_pass.hpp"
#include "render/passes/shadow_pass.hpp"
#include "render/passes/strand_pass.hpp"
#include "render/passes/visibility_buffer.hpp"
#include "ringlet/error.hpp"

namespace ringlet {
namespace {

// What the caller's own drawing may have left on.
void resetState() {
  for (const GLenum feature : {GL_BLEND, GL_CULL_FACE, GL_DEPTH_TEST, GL_FRAMEBUFFER_SRGB, GL_RASTERIZER_DISCARD,
                               GL_SCISSOR_TEST, GL_STENCIL_TEST}) {
    glDisable(feature);
  }
  glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
  glDepthMask(GL_TRUE);
  glDepthFunc(GL_LESS);
  glFrontFace(GL_CCW);
  glCullFace(GL_BACK);
}

void checkSize(glm::ivec2 size) {
  const int64_t mostPixels = gl::limit(GL_MAX_TEXTURE_BUFFER_SIZE) / 3;
  if (int64_t{size.x + shader::TILE} * (size.y + shader::TILE) > mostPixels) {
    throw Error(fmt::format("cannot draw {}x{}: {} allows {} pixels", size.x, size.y, gl::deviceName(), mostPixels));
  }
  const int64_t most = std::min(gl::limit(GL_MAX_TEXTURE_SIZE), gl::limit(GL_MAX_FRAMEBUFFER_WIDTH));
  if (std::min(size.x, size.y) < 1 || std::max(size.x, size.y) > most) {
    throw Error(
        fmt::format("cannot draw {}x{}: {} allows 1 to {} pixels a side", size.x, size.y, gl::deviceName(), most));
  }
}

}  // namespace

struct Renderer::Passes {
  gl::Programs programs;
  gl::Buffer uniforms{sizeof(shader::PackedFrame)};
  gl::Texture picture;
  gl::Timer* timer = nullptr;

  GpuScene gpuScene;
  std::vector<ShadowGroup> shadowGroups;
  ShadowLayout layout;
  MaterialTable looks;
  VisibilityBuffer targets;
  HeadPass heads;
  CullPass cull;
  StrandPass strands;
  ShadowPass shadows;
  ShadePass shade;
  LinesPass lines;

  void begin(const char* pass) const {
    if (timer) timer->beginPass(pass);
  }

  Frame prepare(const DrawList& list, const View& view, uint32_t refinement) {
    begin("prepare");
    Frame frame = makeFrame(list, view, refinement);
    heads.update(list, frame);
    frame.paintedHeads = heads.hasPaint();
    if (view.pipeline != Pipeline::Lines) {
      gpuScene.update(list, frame);
      std::vector<Box> bounds(gpuScene.viewBounds().begin(), gpuScene.viewBounds().end());
      bounds.insert(bounds.end(), heads.viewBounds().begin(), heads.viewBounds().end());
      fitWindow(frame, bounds);
      shadowGroups = shadowGroupsOf(gpuScene, heads);
      frame.shadowGroups = shadowGroups.size();
      layout = layOutShadows(shadowGroups, gpuScene, heads, frame);
      looks.update(gpuScene, heads, shadowGroups, layout, frame);
    }
    uniforms.write(0, sizeof frame.packed, &frame.packed);
    uniforms.bindUniforms(shader::FRAME_UNIFORMS);
    strands.beginFrame();
    return frame;
  }

  void drawStrands(const Frame& frame, CullPass::Turn turn) {
    for (const BatchWork& work : gpuScene.work()) {
      begin("cull");
      cull.run(programs, frame, work, turn);
      begin("strands");
      strands.run(programs, frame, work, gpuScene.planes());
    }
  }

  // Everything up to shading.
  Frame rasterise(const DrawList& list, const View& view, uint32_t refinement) {
    const Frame frame = prepare(list, view, refinement);
    begin("guides");
    for (const BatchWork& work : gpuScene.work()) {
      work.batch->runSections(programs);
      work.batch->runBoxes(programs, work.boxFromGroom);
    }
    begin("heads");
    targets.begin(programs, frame, gpuScene.planes(), heads.run(programs, frame));
    if (view.culling) {
      drawStrands(frame, CullPass::Turn::First);
      begin("cull");
      cull.measureTiles(programs, frame, gpuScene.planes());
      drawStrands(frame, CullPass::Turn::Second);
    } else {
      drawStrands(frame, CullPass::Turn::Everything);
    }
    begin("shadows");
    shadows.run(programs, frame, gpuScene, heads, shadowGroups, layout);
    begin("shade");
    return frame;
  }

  void draw(const DrawList& list, const View& view, uint32_t refinement) {
    if (view.pipeline == Pipeline::Lines) {
      const Frame frame = prepare(list, view, 0);
      begin("lines");
      lines.run(programs, list, frame, heads, picture);
    } else if (refinement == 0) {
      const Frame frame = rasterise(list, view, 0);
      shade.run(programs, frame, gpuScene.planes(), picture);
    } else {
      // The real-time frame keeps no sum, to save it the time, so the first refinement draws it again.
      for (uint32_t each = refinement == 1 ? 0 : refinement; each <= refinement; ++each) {
        const Frame frame = rasterise(list, view, each);
        shade.add(programs, frame, gpuScene.planes(), each == 0);
      }
      shade.showMean(programs, refinement + 1, picture);
    }
  }
};

Renderer::Renderer() : passes_(std::make_unique<Passes>()) {}
Renderer::~Renderer() = default;

void Renderer::draw(const Scene& scene, const View& view, uint32_t refinement, gl::Timer* timer) {
  checkSize(view.size);
  resetState();
  passes_->timer = timer;
  passes_->picture.resize(GL_RGBA8, view.size);
  passes_->draw(drawListOf(scene), view, refinement);
  glMemoryBarrier(GL_ALL_BARRIER_BITS);  // for whatever the caller does with the picture, and for the next frame
  if (timer) timer->endFrame();
}

unsigned Renderer::picture() const { return passes_->picture.name(); }

Image Renderer::read() const {
  const glm::ivec3 size = passes_->picture.size();
  const size_t row = size_t{4} * size.x;
  Image image{size.x, size.y, std::vector<uint8_t>(row * size.y)};
  gl::finish();
  glGetTextureImage(picture(), 0, GL_RGBA, GL_UNSIGNED_BYTE, image.rgba.size(), image.rgba.data());
  for (int y = 0; y < size.y / 2; ++y) {
    uint8_t* low = image.rgba.data() + y * row;
    std::swap_ranges(low, low + row, image.rgba.data() + (size.y - 1 - y) * row);
  }
  return image;
}

FrameCounts Renderer::counts() const { return passes_->strands.counts(); }

}  // namespace ringlet
