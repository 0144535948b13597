#pragma once

#include "geometry/fields/line_field.hpp"
#include "geometry/fields/remesh.hpp"
#include "import/scalp.hpp"

namespace ringlet {

// From the strength of an elongation to how clearly it shows a lock, 0 to 1.
inline float lockClarity(float elongation) { return glm::smoothstep(0.1f, 0.6f, elongation); }

// Some faces of a file, with what their shape says before it is known which way is up. All lengths are in `space`.
// Refers to the textured surface, which must outlive it.
struct HairSurface {
  // No triangle spans two of the `labels`, which are one a face of the textured surface.
  HairSurface(const TexturedSurface& source, std::span<const uint32_t> chosen, std::span<const uint32_t> labels);

  const TexturedSurface& textured;
  std::vector<uint32_t> faces;
  UnitSpace space;
  TriangleMesh mesh;
  std::vector<Line> locks;            // for each triangle; the strength, 0 to 1, is how clearly it lies on a lock
  std::vector<SurfacePoint> samples;  // a few thousand, evenly spread
  std::optional<Scalp> scalp;
  bool trustsAlpha = true;  // not if it would leave next to no hair, as the wrong picture does

  uint32_t materialIndexOf(uint32_t triangle) const { return textured.faceMaterials[mesh.triangles[triangle].face]; }
  const Material& materialOf(uint32_t triangle) const { return textured.materials[materialIndexOf(triangle)]; }
  float opacityAt(const SurfacePoint& point) const;
  float lockShare() const;  // the mean strength of `locks`
};

}  // namespace ringlet
