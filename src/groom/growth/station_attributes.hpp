#pragma once

#include <glm/mat4x3.hpp>

#include "groom/shape.hpp"

namespace ringlet {

// The guides' attributes where a grown shape's sections cut them. The "points" of the result are the four corners of
// each section in turn. Attributes of whole strands stay as the guides have them.
Attributes attributesAtStations(const Shape& shape, const Attributes& ofGuides);

// The same for colour alone, with the corners of a section as columns. Empty if the guides have no colours.
std::vector<glm::mat4x3> cornerColoursOf(const Shape& shape);

}  // namespace ringlet
