#pragma once

#include "render/gpu_scene/material_table.hpp"
#include "render/pass_timer.hpp"
#include "render/passes/cull_pass.hpp"
#include "render/passes/lines_pass.hpp"
#include "render/passes/map_pass.hpp"
#include "render/passes/resolve_pass.hpp"
#include "render/passes/shadow_pass.hpp"
#include "render/passes/strand_pass.hpp"
#include "render/passes/visibility_buffer.hpp"

namespace ringlet {

// The passes of a frame, and the order in which they run. It expects the state that gl::ScopedState sets.
class Passes {
 public:
  explicit Passes(PassTimer& timer) : timer_(timer) {}

  // As Renderer::draw.
  void draw(const DrawList& list, const View& view, uint32_t refinement);
  Maps drawMaps(const DrawList& list, const View& view);
  void resetHistory() { history_.reset(); }

  const ResolvePass& outputs() const { return resolve_; }
  FrameCounts counts() const { return strands_.counts(); }

 private:
  Frame prepare(const DrawList& list, const View& view, Sample sample);
  void prepareHair(const DrawList& list, Frame& frame);
  void drawSplines(const DrawList& list, const View& view, Sample sample);
  void drawStrands(const Frame& frame, CullPass::Phase phase);
  void drawLines(const DrawList& list, const Frame& frame);

  PassTimer& timer_;
  gl::Programs programs_;
  gl::Buffer uniforms_{sizeof(shader::PackedFrame) + shader::MOST_LIGHTS * sizeof(shader::PackedLight)};

  GpuScene gpuScene_;
  std::vector<ShadowGroup> shadowGroups_;
  ShadowLayout shadowLayout_;
  MaterialTable materials_;
  History history_;

  SolidPass solids_;
  VisibilityBuffer visibility_;
  CullPass cull_;
  StrandPass strands_;
  ShadowPass shadows_;
  ShadePass shade_;
  LinesPass lines_;
  ResolvePass resolve_;
  std::optional<MapPass> maps_;  // made when it is first needed
};

}  // namespace ringlet
