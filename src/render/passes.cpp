#include "render/passes.hpp"

namespace ringlet {

void Passes::draw(const DrawList& list, const View& view, uint32_t refinement) {
  if (view.pipeline == Pipeline::Lines) {
    history_.reset();
    strands_.beginFrame();
    drawLines(list, prepare(list, view, {}));
  } else if (refinement == 0) {
    drawSplines(list, view, history_.continueWith(list, view));
  } else {
    // The real-time frame saves itself the time of starting a sum, so the first refinement draws it again.
    for (uint32_t each = refinement == 1 ? 0 : refinement; each <= refinement; ++each) {
      drawSplines(list, view, {.index = each, .refining = true});
    }
  }
}

// The names given to the timer are those that `ringlet bench` reports.
void Passes::drawSplines(const DrawList& list, const View& view, Sample sample) {
  timer_.beginPass("prepare");
  const Frame frame = prepare(list, view, sample);
  strands_.beginFrame();

  timer_.beginPass("guides");
  gpuScene_.runGuides(programs_);

  timer_.beginPass("heads");
  const gl::Texture& occluders = solids_.run(programs_, frame);
  visibility_.clear(programs_, frame, gpuScene_.format(), occluders);

  if (frame.view.culling) {
    drawStrands(frame, CullPass::Phase::Early);
    timer_.beginPass("cull");
    cull_.buildHiZ(programs_, frame, gpuScene_.format());
    drawStrands(frame, CullPass::Phase::Late);
  } else {
    drawStrands(frame, CullPass::Phase::NoCulling);
  }

  timer_.beginPass("shadows");
  shadows_.run(programs_, frame, gpuScene_, solids_, shadowGroups_, shadowLayout_);

  timer_.beginPass("shade");
  const Shaded shaded = shade_.run(programs_, frame, gpuScene_.format());

  timer_.beginPass("resolve");
  resolve_.run(programs_, frame, shaded);
  history_.record(list, frame);
}

void Passes::drawStrands(const Frame& frame, CullPass::Phase phase) {
  for (const BatchWork& work : gpuScene_.work()) {
    timer_.beginPass("cull");
    gpuScene_.bind(work);
    const gl::Buffer& launch = cull_.run(programs_, frame, work, phase);
    timer_.beginPass("strands");
    strands_.run(programs_, frame, work, gpuScene_.format(), launch);
  }
}

Maps Passes::drawMaps(const DrawList& list, const View& view) {
  const Frame frame = prepare(list, view, {.refining = true});
  gpuScene_.runGuides(programs_);
  visibility_.clear(programs_, frame, {}, solids_.run(programs_, frame));
  if (!maps_) maps_.emplace();
  return maps_->run(programs_, list, frame, gpuScene_, cull_);
}

void Passes::drawLines(const DrawList& list, const Frame& frame) {
  timer_.beginPass("lines");
  if (LinesPass::canDrawPicture(frame)) {
    lines_.drawPicture(programs_, list, frame, solids_, resolve_.blankPicture(frame));
  } else {
    resolve_.run(programs_, frame, lines_.drawLight(programs_, list, frame, solids_));
  }
}

// The host's part of a frame: uploads what is new, and works out the frame's uniforms.
Frame Passes::prepare(const DrawList& list, const View& view, Sample sample) {
  glMemoryBarrier(GL_ALL_BARRIER_BITS);  // the last frame's shaders finish writing before this one uploads or clears
  Frame frame = makeFrame(list, view, sample);
  solids_.update(list, frame);
  frame.colouredSolids = solids_.hasColours();
  if (view.pipeline != Pipeline::Lines) prepareHair(list, frame);
  uniforms_.write(0, sizeof frame.packed, &frame.packed);
  uniforms_.write(sizeof frame.packed, frame.lights.size() * sizeof frame.lights[0], frame.lights.data());
  uniforms_.bindUniforms(shader::FRAME_UNIFORMS);
  return frame;
}

void Passes::prepareHair(const DrawList& list, Frame& frame) {
  gpuScene_.update(list, frame);
  std::vector<Box> shown(gpuScene_.viewBounds().begin(), gpuScene_.viewBounds().end());
  shown.insert(shown.end(), solids_.viewBounds().begin(), solids_.viewBounds().end());
  fitWindow(frame, shown);
  shadowGroups_ = shadowGroupsOf(gpuScene_, solids_);
  frame.shadowGroups = shadowGroups_.size();
  shadowLayout_ = layOutShadows(shadowGroups_, gpuScene_, solids_, frame);
  materials_.update(gpuScene_, solids_, shadowGroups_, shadowLayout_, history_, frame);
}

}  // namespace ringlet
