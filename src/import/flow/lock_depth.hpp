#pragma once

#include "geometry/mesh_distance.hpp"
#include "import/hair_surface.hpp"

namespace ringlet {

// How far hair reaches under its surface. A sculpted lock is filled to its middle, from all sides; a card or a shell
// has nothing under it. Refers to the surface, which must outlive it.
class LockDepth {
 public:
  explicit LockDepth(const HairSurface& hair);

  // `course` is the way that the hair runs. A lock no thicker than `thin` is filled right through.
  float at(const SurfacePoint& point, glm::vec3 course, float thin) const;

 private:
  const HairSurface& hair_;
  std::vector<MeshDistance> pieces_;
};

}  // namespace ringlet
