#pragma once

#include "gl/program.hpp"
#include "groom/skinning.hpp"
#include "render/gpu_scene/uploaded_points.hpp"

namespace ringlet {

// Carries stored strands with their skin on the GPU, so that a frame uploads only the skin's vertices.
class SkinnedPoints {
 public:
  // The carried points are to be written into `target`, from its point `firstPoint` on.
  SkinnedPoints(const Strands& strands, std::shared_ptr<const Roots> roots, const gl::Buffer& target,
                uint32_t firstPoint);

  const std::shared_ptr<const Roots>& roots() const { return roots_; }

  // Uploads what is new of the points before they are carried, and of the skin. Returns whether anything was.
  bool update(const Points& given, std::span<const glm::vec3> atRest, const std::shared_ptr<const Skinning>& skinning);

  // Writes the target, if anything has been uploaded since it last did.
  void run(gl::Programs& programs);

 private:
  std::shared_ptr<const Roots> roots_;
  std::shared_ptr<const Skinning> skinning_;
  uint32_t firstPoint_;
  uint32_t mostPoints_ = 0;  // of one strand
  bool stale_ = true;
  UploadedPoints uploaded_;
  gl::Table given_{GL_RGB32F};
  gl::Table rootTable_{GL_RGBA32UI};
  gl::Table skinTable_{GL_RGBA32F};
  gl::Texture target_;  // as single floats, since no image has three channels
};

}  // namespace ringlet
