#pragma once

#include "render/gpu_scene/solid_mesh.hpp"
#include "render/passes/depth_target.hpp"

namespace ringlet {

// Draws the scene's solids: one instanced call for each distinct mesh and pair of maps.
class SolidPass {
 public:
  // Uploads what is new.
  void update(const DrawList& list, const Frame& frame);

  // Returns the occluder image: see shaders/raster/visibility_buffer.glsl. If any solid has colours of its own, it also
  // binds an image of those for shading.
  const gl::Texture& run(gl::Programs& programs, const Frame& frame);

  // Draws with the current program, framebuffer and front face, at a level of detail whose error in the picture is at
  // most this many pixels.
  enum class SeenBy { Camera, Light };
  void drawMeshes(const gl::Programs& programs, float error, SeenBy seenBy) const;

  bool hasColours() const;
  bool hasCutOuts() const;

  // The scene's solids as the shaders number them, until the scene changes.
  std::span<const Placed<Solid>* const> solids() const { return solids_; }
  const Box& boundsOfSolid(uint32_t index) const;  // in its own space
  std::span<const Box> viewBounds() const { return viewBounds_; }

 private:
  static constexpr float kShapeError = 0.3f;  // in pixels

  // The solids that share a mesh, its points and their flags.
  struct Group {
    bool holds(const Solid& solid) const;

    SolidMesh mesh;
    bool visible;
    bool castsShadows;
    uint32_t first = 0;
    uint32_t count = 0;
    float pixel = 0;          // a pixel's size in the mesh's units, at the nearest of the solids
    bool showsBacks = false;  // the near plane may cut one open, or one is mirrored
  };

  void regroup(const DrawList& list);

  std::vector<Group> groups_;
  std::vector<const Placed<Solid>*> solids_;
  std::vector<Box> viewBounds_;
  gl::Buffer matrices_;
  gl::Texture occluders_;
  gl::Texture colours_;
  DepthTarget target_;
};

}  // namespace ringlet
