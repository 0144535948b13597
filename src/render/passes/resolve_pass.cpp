#include "render/passes/resolve_pass.hpp"

namespace ringlet {
namespace {

using namespace shader;

bool usesHistory(const View& view) { return view.temporal && view.pipeline != Pipeline::Lines; }

// The passes for depth and motion read the colour's alpha. A backdrop makes the picture from the colour, later.
variants::Targets targetsOf(const Frame& frame) {
  const View& view = frame.view;
  return {.colour = view.outputs.colour || view.outputs.depth || view.outputs.motion || usesHistory(view) ||
                    frame.backdrop.sky,
          .tonemap = view.outputs.picture && !frame.backdrop.sky ? std::optional(view.tonemap) : std::nullopt};
}

void prepareOrFree(SparseTarget& target, bool wanted, GLenum format, glm::ivec2 size, SparseTarget::Part written,
                   glm::vec4 blank = glm::vec4(0)) {
  if (wanted) {
    target.prepare(format, size, blank, written);
  } else {
    target = {};
  }
}

// See shaders/resolve/window.glsl.
void dispatchWindow(const Frame& frame) { glDispatchCompute(frame.windowTiles().x, frame.windowTiles().y, 1); }

}  // namespace

void ResolvePass::run(gl::Programs& programs, const Frame& frame, const Shaded& shaded) {
  const View& view = frame.view;
  const variants::Targets targets = targetsOf(frame);
  if (!frame.sample.refining) advanceHistory(frame);
  prepareOutputs(frame, {frame.packed.window, shaded.tiles && !frame.sample.refining});
  shaded.light.bindImage(SHADED_IMAGE);
  if (targets.tonemap) picture().bindImage(OUTPUT_IMAGE);
  if (targets.colour) colour().bindImage(COLOUR_IMAGE);

  if (frame.sample.refining) {
    accumulate(programs, frame);
  } else if (shaded.format) {
    programs.use(variants::temporal(*shaded.format, usesHistory(view), view.hostDepth != 0, targets));
    dispatchTiles(*shaded.tiles, ALL_TILES);
  } else {
    programs.use(variants::resolve(false, targets));
    dispatchWindow(frame);
  }

  glMemoryBarrier(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT);  // for the colour
  backdrop_.run(programs, frame, colour(), picture());
  if (view.outputs.depth) writeDepth(programs, frame, shaded);
  if (view.outputs.motion && shaded.format && !frame.sample.refining) writeMotion(programs, frame, *shaded.format);
}

const gl::Texture& ResolvePass::blankPicture(const Frame& frame) {
  advanceHistory(frame);
  prepareOutputs(frame, {frame.packed.window});
  return picture();
}

void ResolvePass::prepareOutputs(const Frame& frame, SparseTarget::Part written) {
  const View& view = frame.view;
  const glm::vec4 background = view.background.a > 0 ? glm::clamp(view.background, 0.f, 1.f) : glm::vec4(0);
  prepareOrFree(picture_, view.outputs.picture, GL_RGBA8, view.size,
                frame.backdrop.sky ? SparseTarget::Part{{0, 0, view.size}} : written,
                glm::floor(background * 255.f + 0.5f) / 255.f);
  prepareOrFree(colour_, targetsOf(frame).colour, GL_RGBA16F, view.size, written);
  prepareOrFree(motion_, view.outputs.motion, GL_RG16F, view.size, {written.window});
  if (!view.outputs.depth) {
    depth_ = {};
  } else if (!frame.sample.refining || frame.sample.index == 0) {  // later refinements add to it
    depth_.resize(GL_R32F, view.size);
    depth_.clear(glm::vec4(frame.projection.reversedDepth ? 0.f : 1.f));
  }
}

void ResolvePass::advanceHistory(const Frame& frame) {
  if (!usesHistory(frame.view)) {
    tracks_ = {};
    lastTracks_ = {};
    lastColour_ = {};
    return;
  }
  std::swap(tracks_, lastTracks_);
  std::swap(colour_, lastColour_);
  const glm::ivec2 size = frame.view.size, quads = (size + 1) / 2;
  tracks_.prepare(GL_RGBA16F, quads, glm::vec4(0), {(frame.packed.window + glm::ivec4(0, 0, 1, 1)) / 2, true});
  if (glm::ivec2(lastTracks_.texture().size()) != quads) lastTracks_.prepare(GL_RGBA16F, quads, glm::vec4(0), {});
  if (glm::ivec2(lastColour_.texture().size()) != size) lastColour_.prepare(GL_RGBA16F, size, glm::vec4(0), {});
  tracks_.texture().bindImage(TRACK_IMAGE);
  lastTracks_.texture().bindSampler(TRACK_TEXTURE);
  lastColour_.texture().bindImage(HISTORY_IMAGE);
}

// It covers the whole window, since earlier frames had other tiles.
void ResolvePass::accumulate(gl::Programs& programs, const Frame& frame) {
  sums_.resize(GL_RGBA32F, frame.view.size);
  if (frame.sample.index == 0) sums_.clear(glm::vec4(0));
  sums_.bindImage(SUM_IMAGE);
  programs.use(variants::resolve(true, targetsOf(frame)));
  programs.set<float>("frames", static_cast<float>(frame.sample.index) + 1);
  dispatchWindow(frame);
}

void ResolvePass::writeDepth(gl::Programs& programs, const Frame& frame, const Shaded& shaded) {
  depth_.bindImage(OUTPUT_IMAGE);
  if (shaded.depths) shaded.depths->bindSampler(INPUT_TEXTURE);
  programs.use(variants::depth(shaded.format));
  dispatchWindow(frame);
}

void ResolvePass::writeMotion(gl::Programs& programs, const Frame& frame, variants::VisibilityFormat format) {
  motion().bindImage(OUTPUT_IMAGE);
  programs.use(variants::motion(format));
  dispatchWindow(frame);
}

}  // namespace ringlet
