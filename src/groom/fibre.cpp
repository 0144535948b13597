#include "groom/fibre.hpp"

#include <algorithm>
#include <glm/gtc/color_space.hpp>

#include "groom/growth/packed.hpp"

namespace ringlet {
namespace {

struct Pigments {
  using vec3 = glm::vec3;

#define Pigment(...) (Pigment{__VA_ARGS__})  // Clang makes a struct from parentheses only from version 16
#include "shaders/shade/pigment.glsl"
#undef Pigment
};

Pigments::Pigment plainPigment(const Fibre& fibre, glm::vec3 srgb, float sparseness) {
  return Pigments().pigmentOf(Pigments().dimmed(glm::convertSRGBToLinear(srgb), fibre.palest), sparseness);
}

// Chiang et al. 2016, eq. 9: a thick mass of fibres has the colour exp(-gain * sqrt(absorption)).
float scatteringGain(float radialRoughness) {
  const float b = radialRoughness;
  return 5.969f + b * (-0.215f + b * (2.532f + b * (-10.73f + b * (5.574f + b * 0.245f))));
}

}  // namespace

float sparsenessOf(float layers) { return Pigments().sparsenessOf(layers); }

float absorptionScale(const Fibre& fibre) {
  return scatteringGain(Fibre{}.radialRoughness) / scatteringGain(fibre.radialRoughness);
}

glm::vec3 absorptionOf(const Fibre& fibre, float sparseness) {
  if (fibre.colour) return absorptionScale(fibre) * plainPigment(fibre, *fibre.colour, sparseness).absorption;
  // Blender's values for the two pigments.
  constexpr glm::vec3 kEumelanin(0.506f, 0.841f, 1.653f);
  constexpr glm::vec3 kPheomelanin(0.343f, 0.733f, 1.924f);
  const float concentration = -std::log(std::max(1 - fibre.melanin, 1e-4f));
  return concentration * glm::mix(kEumelanin, kPheomelanin, fibre.redness);
}

glm::vec3 sheenOf(const Fibre& fibre, float sparseness) {
  return fibre.colour ? plainPigment(fibre, *fibre.colour, sparseness).sheen : glm::vec3(1);
}

glm::vec3 colourOf(const Fibre& fibre, float sparseness) {
  if (fibre.colour) return glm::convertSRGBToLinear(*fibre.colour);
  return Pigments().colourFor(absorptionOf(fibre) / absorptionScale(fibre), sparseness);
}

}  // namespace ringlet
