#pragma once

#include "groom/groom.hpp"

namespace ringlet {

// How much of each primary the fibre absorbs, over a path as long as its radius.
glm::vec3 absorptionOf(const Fibre& fibre);

// The linear colour of a thick mass of such fibres.
glm::vec3 colourOf(const Fibre& fibre);

}  // namespace ringlet
