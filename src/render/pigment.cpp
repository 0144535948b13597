#include "render/pigment.hpp"

#include <cmath>

#include "render/frame.hpp"

namespace ringlet {
namespace {

// Chiang et al. 2016, eq. 9: ln(colour) is this times minus the square root of the absorption.
float scatteringGain(float radialRoughness) {
  const float b = radialRoughness;
  return 5.969f + b * (-0.215f + b * (2.532f + b * (-10.73f + b * (5.574f + b * 0.245f))));
}

}  // namespace

glm::vec3 absorptionOf(const Fibre& fibre) {
  if (fibre.colour) {
    const glm::vec3 root =
        glm::log(glm::max(linearFromSrgb(*fibre.colour), 1e-4f)) / scatteringGain(fibre.radialRoughness);
    return root * root;
  }
  // Blender's values for the two pigments.
  constexpr glm::vec3 kEumelanin(0.506f, 0.841f, 1.653f);
  constexpr glm::vec3 kPheomelanin(0.343f, 0.733f, 1.924f);
  const float concentration = -std::log(std::max(1 - fibre.melanin, 1e-4f));
  return concentration * glm::mix(kEumelanin, kPheomelanin, fibre.redness);
}

glm::vec3 colourOf(const Fibre& fibre) {
  return glm::exp(-glm::sqrt(absorptionOf(fibre)) * scatteringGain(fibre.radialRoughness));
}

}  // namespace ringlet
