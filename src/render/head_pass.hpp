#pragma once

#include "gl/program.hpp"
#include "render/frame.hpp"

namespace ringlet {

// Draws the scene's solids: one instanced call for each distinct mesh.
class HeadPass {
 public:
  // Uploads what is new, and binds the heads.
  void update(const Scene& scene, const Frame& frame);

  // Returns an image of each pixel's depth and normal.
  const gl::Texture& run(gl::Programs& programs, const Frame& frame);

  // With the current program, into the current framebuffer.
  void drawMeshes() const;

  std::span<const Box> viewBounds() const { return viewBounds_; }

 private:
  struct GpuMesh {
    explicit GpuMesh(std::shared_ptr<const Mesh> source);

    std::shared_ptr<const Mesh> mesh;
    Box bounds;
    gl::Buffer vertices;
    gl::Buffer indices;
    gl::VertexArray array;
    uint32_t firstHead = 0;
    uint32_t heads = 0;
  };

  std::vector<GpuMesh> meshes_;
  std::vector<Box> viewBounds_;
  gl::Buffer heads_;
  gl::Texture image_;
  gl::Texture depth_;
  gl::Framebuffer framebuffer_;
};

}  // namespace ringlet
