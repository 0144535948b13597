#pragma once

#include <memory>

#include "geometry/mesh.hpp"
#include "render/gpu_scene/solid_maps.hpp"
#include "render/gpu_scene/solid_vertices.hpp"

namespace ringlet {

// A solid on the GPU, with ever coarser versions of its triangles.
class SolidMesh {
 public:
  explicit SolidMesh(std::shared_ptr<const Mesh> source);

  const std::shared_ptr<const Mesh>& source() const { return source_; }
  const Box& bounds() const { return moving_.bounds(); }
  std::span<const Box> outline() const { return moving_.outline(); }

  // Deforms it in place. With no points, it is at rest.
  void move(const Points& points) { moving_.move(points); }
  uint64_t revision() const { return moving_.revision(); }

  // Closed, with no cut-outs and every face wound outwards: from outside, no face is seen from behind. A deformed
  // mesh may have been turned inside out, so it never counts as closed.
  bool isClosed() const { return closed_ && isAtRest(); }
  bool hasCutOuts() const;

  // What must stay within the error of a coarser version. Colours slide over a surface long before its shape changes.
  enum class Keep { Shape, ShapeAndColour };

  // Draws the coarsest version that is within `error` of the true one, once for each of some matrices.
  void draw(float error, Keep keep, const gl::Buffer& matrices, uint32_t first, uint32_t count) const;

 private:
  // Triangles that one call draws. They have the same maps, since plain colours are in the vertices.
  struct Range {
    Material maps;
    size_t firstIndex;
    size_t indices;
  };

  struct Level {
    float shapeError = 0;
    float colourError = 0;
    std::vector<Range> ranges;
  };

  bool isAtRest() const { return revision() == 0; }
  std::vector<Range> appendByMaps(std::span<const uint32_t> level, std::vector<uint32_t>& indices) const;

  std::shared_ptr<const Mesh> source_;
  SolidVertices moving_;
  bool closed_;
  std::vector<Level> levels_;
  SolidMaps maps_;
  gl::Buffer vertices_;
  gl::Buffer indices_;
  gl::VertexArray array_;
};

}  // namespace ringlet
