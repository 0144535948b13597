#pragma once

#include "ringlet/groom.hpp"

// The colour of a fibre.
namespace ringlet {

// How much of each primary the fibre absorbs, over a path as long as its radius.
glm::vec3 absorptionOf(const Fibre& fibre);

// Chiang et al. 2016, eq. 9: a thick mass of fibres has the linear colour exp(-gain * sqrt(absorption)).
float scatteringGain(const Fibre& fibre);
glm::vec3 colourOf(const Fibre& fibre);

}  // namespace ringlet
