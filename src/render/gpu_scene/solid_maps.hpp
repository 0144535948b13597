#pragma once

#include <map>

#include "gl/objects.hpp"
#include "ringlet/mesh.hpp"

namespace ringlet {

// The maps of a solid's materials on the GPU. Each picture is there once, however many materials use it, and is halved
// until it fits the driver's limit and a budget for them all.
class SolidMaps {
 public:
  explicit SolidMaps(std::span<const Material> materials);

  // For shaders/raster/solid_maps.glsl. A map that the material lacks is white and opaque.
  void bind(const Material& material) const;

 private:
  std::map<const Image*, gl::Texture> textures_;
};

}  // namespace ringlet
