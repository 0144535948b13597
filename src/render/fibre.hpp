#pragma once

#include "groom/groom.hpp"

namespace ringlet {

// How much of each primary the fibre absorbs, over a path as long as its radius.
glm::vec3 absorptionOf(const Fibre& fibre);

// Chiang et al. 2016, eq. 9: a thick mass of fibres has the linear colour exp(-gain * sqrt(absorption)).
float scatteringGain(const Fibre& fibre);
glm::vec3 colourOf(const Fibre& fibre);

// The widths of the lobes, from the two roughnesses (eq. 7 and 8).
float longitudinalVariance(const Fibre& fibre);
float azimuthalScale(const Fibre& fibre);

// The lobes of shaders/shade/fibre.glsl, averaged across the fibre: their three weights, and the mean path of the light
// that passes through. A row for each cosine of the inclination, from 0 to 1.
std::vector<glm::vec4> lobeTable(float azimuthalScale);

}  // namespace ringlet
