#pragma once

#include "geometry/fields/surface_samples.hpp"
#include "geometry/point_index.hpp"
#include "import/hair_surface.hpp"

namespace ringlet {

// A bare cap runs as the cards that lie on it do. For each triangle, this gives the mean of the values near it, on any
// piece, multiplied by its doubt; both are one a triangle.
template <class T>
std::vector<T> fromNeighbours(const HairSurface& hair, const std::vector<T>& values, std::span<const float> doubts,
                              float reach) {
  const PointIndex index(positionsOf(hair.samples));
  std::vector<T> means(values.size(), T(0));
  std::vector<uint32_t> near;
  for (uint32_t triangle = 0; triangle < hair.mesh.size(); ++triangle) {
    if (doubts[triangle] <= 0) continue;
    const glm::vec3 centre = hair.mesh.centre(triangle);
    index.within(centre, reach, near);
    float weights = 1;
    for (const uint32_t i : near) {
      const float weight = 1 - glm::distance(centre, hair.samples[i].position) / reach;
      means[triangle] += weight * values[hair.samples[i].triangle];
      weights += weight;
    }
    means[triangle] *= doubts[triangle] / weights;
  }
  return means;
}

}  // namespace ringlet
