#include "gl/state.hpp"

#include <algorithm>
#include <utility>

namespace ringlet::gl {
namespace {

// Whatever would change what a pass draws. Multisampling is not here, since no target of Ringlet's has samples.
constexpr GLenum kFeatures[] = {
    GL_CLIP_DISTANCE0,      GL_CLIP_DISTANCE1,     GL_CLIP_DISTANCE2,
    GL_CLIP_DISTANCE3,      GL_CLIP_DISTANCE4,     GL_CLIP_DISTANCE5,
    GL_CLIP_DISTANCE6,      GL_CLIP_DISTANCE7,     GL_COLOR_LOGIC_OP,
    GL_CULL_FACE,           GL_DEPTH_CLAMP,        GL_DEPTH_TEST,
    GL_FRAMEBUFFER_SRGB,    GL_LINE_SMOOTH,        GL_POLYGON_SMOOTH,
    GL_POLYGON_OFFSET_FILL, GL_PRIMITIVE_RESTART,  GL_PRIMITIVE_RESTART_FIXED_INDEX,
    GL_STENCIL_TEST,        GL_RASTERIZER_DISCARD,
};

// With their defaults.
constexpr std::pair<GLenum, GLint> kPixelStore[] = {
    {GL_PACK_ALIGNMENT, 4},   {GL_UNPACK_ALIGNMENT, 4},   {GL_PACK_ROW_LENGTH, 0},  {GL_UNPACK_ROW_LENGTH, 0},
    {GL_PACK_SKIP_ROWS, 0},   {GL_UNPACK_SKIP_ROWS, 0},   {GL_PACK_SKIP_PIXELS, 0}, {GL_UNPACK_SKIP_PIXELS, 0},
    {GL_PACK_SKIP_IMAGES, 0}, {GL_UNPACK_SKIP_IMAGES, 0}, {GL_PACK_SWAP_BYTES, 0},  {GL_UNPACK_SWAP_BYTES, 0},
};

GLint integerState(GLenum name) {
  GLint value = 0;
  glGetIntegerv(name, &value);
  return value;
}

// OpenGL tells the sampler object of the active unit alone.
std::array<GLint, ScopedState::kTextureUnits> boundSamplers() {
  std::array<GLint, ScopedState::kTextureUnits> samplers{};
  const GLint active = integerState(GL_ACTIVE_TEXTURE);
  for (GLuint unit = 0; unit < samplers.size(); ++unit) {
    glActiveTexture(GL_TEXTURE0 + unit);
    samplers[unit] = integerState(GL_SAMPLER_BINDING);
  }
  glActiveTexture(active);
  return samplers;
}

}  // namespace

ScopedState::ScopedState() : callers_(current()) { apply({}); }
ScopedState::~ScopedState() { apply(callers_); }

ScopedState::Snapshot ScopedState::current() {
  Snapshot state;
  for (const GLenum feature : kFeatures) {
    if (glIsEnabled(feature)) state.enabled.push_back(feature);
  }
  for (const auto& parameter : kPixelStore) state.pixelStore.push_back(integerState(parameter.first));
  state.samplers = boundSamplers();
  for (GLuint buffer = 0; buffer < kDrawBuffers; ++buffer) {
    state.blending[buffer] = glIsEnabledi(GL_BLEND, buffer);
    glGetBooleani_v(GL_COLOR_WRITEMASK, buffer, state.colourMasks[buffer].data());
  }
  state.scissorTest = glIsEnabledi(GL_SCISSOR_TEST, 0);
  glGetIntegeri_v(GL_SCISSOR_BOX, 0, state.scissorBox.data());
  glGetFloati_v(GL_VIEWPORT, 0, state.viewport.data());
  glGetDoublei_v(GL_DEPTH_RANGE, 0, state.depthRange.data());
  glGetIntegerv(GL_POLYGON_MODE, state.polygonMode.data());
  glGetFloatv(GL_LINE_WIDTH, &state.lineWidth);
  const std::pair<GLenum, GLint*> integers[] = {
      {GL_DEPTH_WRITEMASK, &state.depthMask},
      {GL_DEPTH_FUNC, &state.depthFunction},
      {GL_FRONT_FACE, &state.frontFace},
      {GL_CULL_FACE_MODE, &state.culledFace},
      {GL_CLIP_ORIGIN, &state.clipOrigin},
      {GL_CLIP_DEPTH_MODE, &state.clipDepth},
      {GL_PATCH_VERTICES, &state.patchVertices},
      {GL_DRAW_FRAMEBUFFER_BINDING, &state.drawFramebuffer},
      {GL_READ_FRAMEBUFFER_BINDING, &state.readFramebuffer},
      {GL_CURRENT_PROGRAM, &state.program},
      {GL_VERTEX_ARRAY_BINDING, &state.vertexArray},
      {GL_PIXEL_PACK_BUFFER_BINDING, &state.packBuffer},
      {GL_PIXEL_UNPACK_BUFFER_BINDING, &state.unpackBuffer},
  };
  for (const auto& [name, value] : integers) glGetIntegerv(name, value);
  return state;
}

void ScopedState::apply(const Snapshot& state) {
  for (const GLenum feature : kFeatures) (std::ranges::count(state.enabled, feature) ? glEnable : glDisable)(feature);
  for (size_t i = 0; i < std::size(kPixelStore); ++i) {
    glPixelStorei(kPixelStore[i].first, state.pixelStore.empty() ? kPixelStore[i].second : state.pixelStore[i]);
  }
  // A program or sampler that the caller deleted while it was in use has gone by now.
  for (GLuint unit = 0; unit < kTextureUnits; ++unit) {
    const GLuint sampler = state.samplers[unit];
    glBindSampler(unit, sampler != 0 && glIsSampler(sampler) ? sampler : 0);
  }
  glUseProgram(glIsProgram(state.program) ? state.program : 0);
  for (GLuint buffer = 0; buffer < kDrawBuffers; ++buffer) {
    (state.blending[buffer] ? glEnablei : glDisablei)(GL_BLEND, buffer);
    const std::array<GLboolean, 4>& mask = state.colourMasks[buffer];
    glColorMaski(buffer, mask[0], mask[1], mask[2], mask[3]);
  }
  (state.scissorTest ? glEnablei : glDisablei)(GL_SCISSOR_TEST, 0);
  glScissorIndexedv(0, state.scissorBox.data());
  glViewportIndexedfv(0, state.viewport.data());
  glDepthRangeArrayv(0, 1, state.depthRange.data());
  glPolygonMode(GL_FRONT_AND_BACK, state.polygonMode[0]);
  glLineWidth(state.lineWidth);
  glDepthMask(state.depthMask);
  glDepthFunc(state.depthFunction);
  glFrontFace(state.frontFace);
  glCullFace(state.culledFace);
  glClipControl(state.clipOrigin, state.clipDepth);
  glPatchParameteri(GL_PATCH_VERTICES, state.patchVertices);
  glBindFramebuffer(GL_DRAW_FRAMEBUFFER, state.drawFramebuffer);
  glBindFramebuffer(GL_READ_FRAMEBUFFER, state.readFramebuffer);
  glBindVertexArray(state.vertexArray);
  glBindBuffer(GL_PIXEL_PACK_BUFFER, state.packBuffer);
  glBindBuffer(GL_PIXEL_UNPACK_BUFFER, state.unpackBuffer);
}

void resetFixedFunctions() {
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

}  // namespace ringlet::gl
