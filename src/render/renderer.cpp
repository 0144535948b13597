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

// Top row first. T is what one pixel, or one of its four channels, is read as.
template <class T>
std::vector<T> readTexture(GLuint texture, glm::ivec2 size, GLenum type, size_t valuesAPixel) {
  const size_t row = valuesAPixel * size.x;
  std::vector<T> values(row * size.y);
  const gl::ScopedState glState;
  gl::finish();
  // One call takes at most 2 GiB.
  const int rowsAtOnce = static_cast<int>(std::min<size_t>(size.y, INT32_MAX / (row * sizeof(T))));
  for (int y = 0; y < size.y; y += rowsAtOnce) {
    const int rows = std::min(rowsAtOnce, size.y - y);
    glGetTextureSubImage(texture, 0, 0, y, 0, size.x, rows, 1, GL_RGBA, type,
                         static_cast<GLsizei>(rows * row * sizeof(T)), &values[y * row]);
  }
  gl::checkErrors();
  for (size_t y = 0; 2 * y + 1 < static_cast<size_t>(size.y); ++y) {
    std::swap_ranges(&values[y * row], values.data() + (y + 1) * row, &values[(size.y - 1 - y) * row]);
  }
  return values;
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
  return {size.x, size.y, readTexture<uint8_t>(picture(), size, GL_UNSIGNED_BYTE, 4)};
}

std::vector<glm::vec4> Renderer::readColour() const {
  if (colour() == 0) throw UsageError("there is no colour to read: draw a view whose outputs ask for it first");
  return readTexture<glm::vec4>(colour(), state_->last->view.size, GL_FLOAT, 1);
}

Maps Renderer::drawMaps(const Scene& scene, const View& view) {
  const View exact{
      .camera = view.camera, .size = view.size, .lod = Lod::Off, .temporal = false, .hostDepth = view.hostDepth};
  gl::checkContext();
  checkView(exact);
  resetHistory();
  const gl::ScopedState glState;
  const gl::MemoryMeter meter(state_->gpuBytes);
  return state_->passes.drawMaps(drawListOf(scene), exact);
}

FrameCounts Renderer::counts() const { return state_->passes.counts(); }
size_t Renderer::gpuBytes() const { return state_->gpuBytes; }
void Renderer::setTiming(bool on) { state_->timer.setOn(on); }
std::optional<std::vector<PassTime>> Renderer::takePassTimes() { return state_->timer.takeFrame(); }

}  // namespace ringlet
