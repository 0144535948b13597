#pragma once

#include <memory>

#include "core/box.hpp"
#include "geometry/mesh.hpp"
#include "gl/objects.hpp"

namespace ringlet {

// A solid on the GPU, with ever coarser versions of its triangles.
class HeadMesh {
 public:
  explicit HeadMesh(std::shared_ptr<const Mesh> source);

  const std::shared_ptr<const Mesh>& source() const { return source_; }
  const Box& bounds() const { return bounds_; }
  std::span<const Box> outline() const { return outline_; }

  // Closed, with every face wound outwards: from outside, no face is seen from behind.
  bool isSolid() const { return solid_; }

  // Draws the coarsest version whose surface is within `error` of the true one, once for each of some matrices.
  void draw(float error, const gl::Buffer& matrices, uint32_t first, uint32_t count) const;

 private:
  struct Level {
    float error;
    size_t firstIndex;
    size_t indices;
  };

  std::shared_ptr<const Mesh> source_;
  Box bounds_;
  std::vector<Box> outline_;
  bool solid_;
  std::vector<Level> levels_;
  gl::Buffer vertices_;
  gl::Buffer indices_;
  gl::VertexArray array_;
};

}  // namespace ringlet
