#pragma once

#include <glm/mat4x3.hpp>

#include "groom/shape.hpp"

namespace ringlet {

// For each station of each patch of a grown shape, in the order of its sections, the colours of the bundle's four
// guides as columns. Empty if the guides have no colours.
std::vector<glm::mat4x3> cornerColoursOf(const Shape& shape);

}  // namespace ringlet
