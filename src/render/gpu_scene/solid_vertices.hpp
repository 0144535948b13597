#pragma once

#include <optional>

#include "gl/objects.hpp"
#include "motion/skin.hpp"
#include "render/gpu_scene/uploaded_points.hpp"
#include "ringlet/box.hpp"

namespace ringlet {

// The part of a solid on the GPU that changes when it deforms: its positions and normals.
class SolidVertices {
 public:
  explicit SolidVertices(std::shared_ptr<const Mesh> mesh);

  // Uploads what differs, in place. With no points, the mesh is at rest.
  void move(const Points& points);
  uint64_t revision() const { return revision_; }

  const gl::Buffer& positions() const { return positions_; }
  const gl::Buffer& normals() const { return normals_; }
  const Box& bounds() const { return bounds_; }
  std::span<const Box> outline() const { return outline_; }

 private:
  std::vector<glm::vec3> normalsAt(const Points& points);
  void measure(const std::vector<glm::vec3>& positions);

  std::shared_ptr<const Mesh> mesh_;
  std::optional<Skin> skin_;  // turns the mesh's own normals; made when they first have to be
  uint64_t revision_ = 0;
  Box bounds_;
  std::vector<Box> outline_;
  UploadedPoints uploaded_;
  std::vector<glm::vec3> uploadedNormals_;
  gl::Buffer positions_, normals_;
};

}  // namespace ringlet
