#pragma once

#include <memory>

#include "gl/objects.hpp"
#include "groom/box.hpp"
#include "groom/mesh.hpp"

namespace ringlet {

// A solid on the GPU, with ever coarser versions of its triangles.
class HeadMesh {
 public:
  explicit HeadMesh(std::shared_ptr<const Mesh> source);

  const std::shared_ptr<const Mesh>& source() const { return source_; }
  const Box& bounds() const { return bounds_; }
  std::span<const Box> outline() const { return outline_; }

  // Draws the coarsest version whose surface is within `error` of the true one.
  void draw(float error, uint32_t instances) const;

 private:
  struct Level {
    float error;
    size_t firstIndex;
    size_t indices;
  };

  std::shared_ptr<const Mesh> source_;
  Box bounds_;
  std::vector<Box> outline_;
  std::vector<Level> levels_;
  gl::Buffer vertices_;
  gl::Buffer indices_;
  gl::VertexArray array_;
};

}  // namespace ringlet
