#include "ringlet/renderer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "gl/context.hpp"
#include "gl/state.hpp"
#include "render/check_view.hpp"
#include "render/passes.hpp"
#include "ringlet/error.hpp"

namespace ringlet {

struct LastDraw {
  View view;
  uint32_t refinement;
};

namespace {

static_assert(shader::TEXTURE_UNITS == gl::ScopedState::kTextureUnits);

void checkRefinement(const std::optional<LastDraw>& last, const View& view, uint32_t refinement) {
  if (refinement < 2) return;  // both of these start afresh
  if (!last || last->refinement != refinement - 1) {
    throw UsageError(fmt::format("refinement {} must come straight after refinement {}", refinement, refinement - 1));
  }
  if (!showsSameColour(view, last->view))
    throw UsageError("the view has changed, so refinement must start again from 0");
}

void flipRows(Image& image) {
  const size_t row = size_t{4} * image.width;
  for (int y = 0; y < image.height / 2; ++y) {
    uint8_t* low = image.rgba.data() + y * row;
    std::swap_ranges(low, low + row, image.rgba.data() + (image.height - 1 - y) * row);
  }
}

}  // namespace

void loadOpenGl(GlFunction (*getProcAddress)(const char*)) {
  if (!getProcAddress) throw UsageError("loadOpenGl needs a function that finds OpenGL's functions");
  gl::loadFunctions(getProcAddress);
}

struct Renderer::State {
  PassTimer timer;
  Passes passes{timer};
  std::optional<LastDraw> last;  // empty unless the last draw succeeded
  size_t gpuBytes = 0;
};

Renderer::Renderer() {
  gl::checkContext();
  size_t bytes = 0;
  {
    const gl::MemoryMeter meter(bytes);
    state_ = std::make_unique<State>();
  }
  state_->gpuBytes = bytes;
}

Renderer::~Renderer() = default;

void Renderer::draw(const Scene& scene, const View& view, uint32_t refinement) {
  const std::optional<LastDraw> last = std::exchange(state_->last, std::nullopt);
  if (!last) resetHistory();
  gl::checkContext();
  checkView(view);
  checkRefinement(last, view, refinement);

  const gl::ScopedState glState;
  const gl::MemoryMeter meter(state_->gpuBytes);
  state_->timer.beginFrame();
  state_->timer.beginPass("prepare");
  state_->passes.draw(drawListOf(scene), view, refinement);
  glMemoryBarrier(GL_ALL_BARRIER_BITS);  // for whatever the caller does with the outputs
  state_->timer.endFrame();
  state_->last = {view, refinement};
}

void Renderer::resetHistory() { state_->passes.resetHistory(); }

unsigned Renderer::picture() const { return state_->last ? state_->passes.outputs().picture().name() : 0; }
unsigned Renderer::depth() const { return state_->last ? state_->passes.outputs().depth().name() : 0; }
unsigned Renderer::motion() const { return state_->last ? state_->passes.outputs().motion().name() : 0; }

unsigned Renderer::colour() const {
  return state_->last && state_->last->view.outputs.colour ? state_->passes.outputs().colour().name() : 0;
}

Image Renderer::read() const {
  if (picture() == 0) throw UsageError("there is no picture to read: draw a view that asks for one first");
  const glm::ivec2 size = state_->last->view.size;
  Image image{size.x, size.y, std::vector<uint8_t>(size_t{4} * size.x * size.y)};
  const gl::ScopedState glState;
  gl::finish();
  glGetTextureImage(picture(), 0, GL_RGBA, GL_UNSIGNED_BYTE, image.rgba.size(), image.rgba.data());
  flipRows(image);
  return image;
}

FrameCounts Renderer::counts() const { return state_->passes.counts(); }
size_t Renderer::gpuBytes() const { return state_->gpuBytes; }
void Renderer::setTiming(bool on) { state_->timer.setOn(on); }
std::optional<std::vector<PassTime>> Renderer::takePassTimes() { return state_->timer.takeFrame(); }

}  // namespace ringlet
