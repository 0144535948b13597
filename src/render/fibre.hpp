#pragma once

#include "groom/fibre.hpp"

namespace ringlet {

// The widths of the lobes, from the two roughnesses (eq. 7 and 8).
float longitudinalVariance(const Fibre& fibre);
float azimuthalScale(const Fibre& fibre);

// About the mean cosine of the angle by which roughness turns light round the fibre.
float focusOf(const Fibre& fibre);

// The lobes of shaders/shade/fibre.glsl, averaged across the fibre: their three weights, and the mean path of the light
// that passes through. A row for each cosine of the inclination, from 0 to 1.
std::vector<glm::vec4> lobeTable(float azimuthalScale);

}  // namespace ringlet
