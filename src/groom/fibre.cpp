#include "groom/fibre.hpp"

#include <algorithm>
#include <glm/gtc/color_space.hpp>

namespace ringlet {
namespace {

// Under the studio lights, hair looks much paler than the albedo of Chiang et al. This share of their gain was fitted
// to pictures of the hero's hair, so that it shows its colour, plus the sheen that even black hair has.
constexpr float kApparentGain = 0.65f;

}  // namespace

float scatteringGain(const Fibre& fibre) {
  const float b = fibre.radialRoughness;
  const float gain = 5.969f + b * (-0.215f + b * (2.532f + b * (-10.73f + b * (5.574f + b * 0.245f))));
  return fibre.apparentColours ? kApparentGain * gain : gain;
}

glm::vec3 absorptionOf(const Fibre& fibre) {
  if (fibre.colour) {
    const glm::vec3 root = glm::log(glm::max(glm::convertSRGBToLinear(*fibre.colour), 1e-4f)) / scatteringGain(fibre);
    return root * root;
  }
  // Blender's values for the two pigments.
  constexpr glm::vec3 kEumelanin(0.506f, 0.841f, 1.653f);
  constexpr glm::vec3 kPheomelanin(0.343f, 0.733f, 1.924f);
  const float concentration = -std::log(std::max(1 - fibre.melanin, 1e-4f));
  return concentration * glm::mix(kEumelanin, kPheomelanin, fibre.redness);
}

glm::vec3 colourOf(const Fibre& fibre) { return glm::exp(-glm::sqrt(absorptionOf(fibre)) * scatteringGain(fibre)); }

}  // namespace ringlet
