#pragma once

#include "render/passes/cull_pass.hpp"
#include "ringlet/maps.hpp"

namespace ringlet {

// Finds the nearest strand in each pixel, with its exact depth and direction. See shaders/maps/strands.comp.
class MapPass {
 public:
  // The visibility buffer has just been cleared, for analytic coverage. Waits for the GPU.
  Maps run(gl::Programs& programs, const DrawList& list, const Frame& frame, const GpuScene& scene, CullPass& cull);

 private:
  // For each of a shape's strands, counted patch by patch as shaders do, its place in controlPoints().
  struct Order {
    std::weak_ptr<const Shape> shape;
    std::vector<uint32_t> places;
  };

  std::span<const uint32_t> placesOf(const std::shared_ptr<const Shape>& shape);
  void renumber(std::span<int32_t> strands, const DrawList& list, std::span<const uint32_t> firsts);

  gl::Table words_{GL_R32UI};
  std::deque<Order> orders_;
};

}  // namespace ringlet
