#pragma once

#include <glm/vec3.hpp>
#include <memory>
#include <optional>

#include "core/image.hpp"

namespace ringlet {

// How an artist painted a surface. The maps repeat, and V runs from their bottom row to their top.
struct Material {
  std::optional<glm::vec3> colour;          // sRGB
  std::shared_ptr<const Image> colourMap;   // takes the place of the colour
  std::shared_ptr<const Image> opacityMap;  // its alpha is the opacity; often the colour map itself
};

}  // namespace ringlet
