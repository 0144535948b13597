#include "render/passes/depth_target.hpp"

#include <bit>

#include "render/variants.hpp"

namespace ringlet {

void DepthTarget::begin(gl::Programs& programs, const Frame& frame, Holds holds, const gl::Texture& first,
                        const gl::Texture* second) {
  depth_.resize(GL_DEPTH_COMPONENT32F, first.size());
  framebuffer_.bind(&first, &depth_, first.size(), second);
  const float farPlane = frame.farPlaneNearness / frame.packed.greatestNearness;
  glClearBufferfv(GL_DEPTH, 0, &farPlane);
  if (holds == Holds::Occluders) {
    const GLuint occluder[4] = {frame.farPlaneNearness > 0 ? std::bit_cast<GLuint>(-frame.farPlaneNearness) : 0};
    glClearBufferuiv(GL_COLOR, 0, occluder);
  }
  glEnable(GL_DEPTH_TEST);
  glDepthFunc(GL_GREATER);
  glFrontFace(frame.projection.mirrored ? GL_CW : GL_CCW);
  if (frame.view.hostDepth == 0) return;

  const bool writes = holds == Holds::Occluders;
  glColorMaski(0, writes, writes, writes, writes);
  copyHostDepth(programs, frame);
  glColorMaski(0, GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
}

void DepthTarget::end() {
  glDisable(GL_DEPTH_TEST);
  glDepthFunc(GL_LESS);
  glFrontFace(GL_CCW);
}

void DepthTarget::copyHostDepth(gl::Programs& programs, const Frame& frame) const {
  glMemoryBarrier(GL_TEXTURE_FETCH_BARRIER_BIT);  // the host may have written it as an image
  glBindTextureUnit(shader::INPUT_TEXTURE, frame.view.hostDepth);
  sampler_.bind(shader::INPUT_TEXTURE);
  programs.use(variants::hostDepth());
  programs.set<float>("leastNearness", frame.leastNearness);
  glEnablei(GL_SCISSOR_TEST, 0);
  glScissorIndexed(0, frame.windowStart().x, frame.windowStart().y, frame.windowSize().x, frame.windowSize().y);
  noAttributes_.bind();
  glDrawArrays(GL_TRIANGLES, 0, 3);
  glDisablei(GL_SCISSOR_TEST, 0);
  glBindSampler(shader::INPUT_TEXTURE, 0);
  glBindTextureUnit(shader::INPUT_TEXTURE, 0);
}

}  // namespace ringlet
