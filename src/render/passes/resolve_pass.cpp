#include "render/passes/resolve_pass.hpp"

namespace ringlet {
namespace {

using namespace shader;

// The depth pass reads the colour's alpha.
bool keepsColour(const Outputs& outputs) { return outputs.colour || outputs.depth; }

void clearOrFree(gl::Texture& output, bool wanted, GLenum format, glm::ivec2 size, glm::vec4 value) {
  if (wanted) {
    output.resize(format, size);
    output.clear(value);
  } else {
    output = gl::Texture();
  }
}

// See shaders/resolve/window.glsl.
void dispatchWindow(const Frame& frame) { glDispatchCompute(frame.windowTiles().x, frame.windowTiles().y, 1); }

}  // namespace

void ResolvePass::run(gl::Programs& programs, const Frame& frame, const Shaded& shaded) {
  using variants::Filter;
  const Filter softening = frame.view.hostDepth != 0 ? Filter::SoftenByHostDepth : Filter::Soften;
  resolve(programs, frame, shaded, shaded.aliased ? softening : Filter::None);
  if (frame.view.outputs.depth) writeDepth(programs, frame, shaded);
}

void ResolvePass::accumulate(gl::Programs& programs, const Frame& frame, const Shaded& shaded) {
  sums_.resize(GL_RGBA32F, frame.view.size);
  if (frame.refinement == 0) sums_.clear(glm::vec4(0));
  sums_.bindImage(SUM_IMAGE);
  resolve(programs, frame, {.light = shaded.light}, variants::Filter::Accumulate);  // earlier frames had other tiles
  if (frame.view.outputs.depth) writeDepth(programs, frame, shaded);
}

const gl::Texture& ResolvePass::clearOutputs(const Frame& frame) {
  const View& view = frame.view;
  const glm::vec4 background = view.background.a > 0 ? glm::clamp(view.background, 0.f, 1.f) : glm::vec4(0);
  clearOrFree(picture_, view.outputs.picture, GL_RGBA8, view.size, glm::floor(background * 255.f + 0.5f) / 255.f);
  clearOrFree(colour_, keepsColour(view.outputs), GL_RGBA16F, view.size, glm::vec4(0));
  if (frame.refinement == 0) {  // later ones add to it
    clearOrFree(depth_, view.outputs.depth, GL_R32F, view.size, glm::vec4(frame.projection.reversedDepth ? 0.f : 1.f));
  }
  return picture_;
}

void ResolvePass::resolve(gl::Programs& programs, const Frame& frame, const Shaded& shaded, variants::Filter filter) {
  const Outputs& outputs = frame.view.outputs;
  clearOutputs(frame);
  shaded.light.bindImage(SHADED_IMAGE);
  if (outputs.picture) picture_.bindImage(OUTPUT_IMAGE);
  if (keepsColour(outputs)) colour_.bindImage(COLOUR_IMAGE);
  const auto tonemap = outputs.picture ? std::optional(frame.view.tonemap) : std::nullopt;
  programs.use(variants::resolve(filter, shaded.tiles != nullptr, keepsColour(outputs), tonemap));
  if (filter == variants::Filter::Accumulate) glUniform1f(0, static_cast<float>(frame.refinement) + 1);
  if (shaded.tiles) {
    dispatchTiles(*shaded.tiles);
  } else {
    dispatchWindow(frame);
  }
}

void ResolvePass::writeDepth(gl::Programs& programs, const Frame& frame, const Shaded& shaded) {
  glMemoryBarrier(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT);  // for the colour
  depth_.bindImage(OUTPUT_IMAGE);
  if (shaded.depths) shaded.depths->bindSampler(INPUT_TEXTURE);
  programs.use(variants::depth(shaded.depths != nullptr));
  dispatchWindow(frame);
}

}  // namespace ringlet
