#pragma once

#include "gl/program.hpp"
#include "render/frame.hpp"
#include "render/gpu_scene/head_mesh.hpp"

namespace ringlet {

// Draws the scene's solids: one instanced call for each distinct mesh and pair of maps.
class HeadPass {
 public:
  // Uploads what is new.
  void update(const DrawList& list, const Frame& frame);

  // Returns an image of each pixel's depth and normal. If any solid is painted, binds one of their colours too.
  const gl::Texture& run(gl::Programs& programs, const Frame& frame);

  // With the current program, into the current framebuffer, within `error` pixels of the picture. It must look along
  // +Z, with Y anticlockwise from X, as the camera does.
  void drawMeshes(float error, HeadMesh::Keep keep) const;

  bool hasPaint() const;
  bool hasCutOuts() const;

  // The scene's heads as the shaders number them, until the scene changes.
  std::span<const Placed<Solid>* const> heads() const { return heads_; }
  const Box& boundsOfHead(uint32_t index) const;  // in its own space
  std::span<const Box> viewBounds() const { return viewBounds_; }

 private:
  static constexpr float kHeadError = 0.3f;

  // The heads that share a mesh.
  struct Group {
    HeadMesh mesh;
    uint32_t first = 0;
    uint32_t count = 0;
    float pixel = 0;   // in the mesh's units, at the nearest of them
    bool cut = false;  // the near plane may pass through one or lie inside it, or one is mirrored
  };

  std::vector<Group> groups_;
  std::vector<const Placed<Solid>*> heads_;
  std::vector<Box> viewBounds_;
  gl::Buffer matrices_;
  gl::Texture image_;
  gl::Texture colours_;
  gl::Texture depth_;
  gl::Framebuffer framebuffer_;
};

}  // namespace ringlet
