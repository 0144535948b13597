#include "import/hair_surface.hpp"

#include <algorithm>
#include <future>

#include "geometry/fields/surface_samples.hpp"
#include "geometry/fields/texture.hpp"

namespace ringlet {

HairSurface::HairSurface(const TexturedSurface& source, std::span<const uint32_t> chosen,
                         std::span<const uint32_t> labels)
    : textured(source),
      faces(chosen.begin(), chosen.end()),
      space(boundsOf(source.surface, faces)),
      mesh(remesh(source, faces, space, labels)),
      samples(sampleSurface(mesh, 4000)) {
  const auto isOpaque = [&](const SurfacePoint& point) { return opacityAt(point) >= 0.5f; };
  trustsAlpha = 100 * std::ranges::count_if(samples, isOpaque) > std::ssize(samples);

  // Most locks are narrower than the head, whose own roundness says nothing of the hair's direction. A thick tail or a
  // broad card shows only from farther off, and there it must be clearer.
  constexpr float kNear = 0.07f, kFar = 0.25f;
  auto fromAfar = std::async([this] { return elongation(mesh, kFar); });
  scalp = findScalp(positionsOf(samples));
  locks = elongation(mesh, scalp ? std::min(kNear, 0.5f * scalp->radius) : kNear);
  const std::vector<Line> broad = fromAfar.get();
  for (uint32_t i = 0; i < mesh.size(); ++i) {
    const Line near{locks[i].direction, lockClarity(locks[i].strength)};
    const float clarity =
        scalp ? glm::smoothstep(0.35f, 0.7f, broad[i].strength) : glm::smoothstep(0.05f, 0.3f, broad[i].strength);
    const Line far{broad[i].direction, 0.4f * (1 - near.strength) * clarity};
    locks[i] = mainLine(tensorOf(near) + tensorOf(far), mesh.normals[i]);
  }
}

float HairSurface::lockShare() const {
  float sum = 0;
  for (uint32_t i = 0; i < mesh.size(); ++i) sum += locks[i].strength * mesh.areas[i] / mesh.area;
  return sum;
}

float HairSurface::opacityAt(const SurfacePoint& point) const {
  const Image* map = materialOf(point.triangle).opacityMap.get();
  return map && trustsAlpha && !textured.uvs.empty() ? texelAt(*map, mesh.uvAt(point)).a : 1;
}

}  // namespace ringlet
