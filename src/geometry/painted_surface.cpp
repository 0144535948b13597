#include "geometry/painted_surface.hpp"

namespace ringlet {

Mesh meshOf(const PaintedSurface& painted, std::span<const uint32_t> faces) {
  const std::vector<uint32_t> list(faces.begin(), faces.end());
  Mesh mesh;
  append(mesh, split(painted.surface, {&list, 1}).front());
  return mesh;
}

}  // namespace ringlet
