#include "render/fibre.hpp"

#include "render/fibre_model.hpp"
#include "render/frame.hpp"

namespace ringlet {
namespace {

// A smoother fibre's lobes would fall between the table's entries, and between a tangent's steps.
constexpr float kSmoothest = 0.08f;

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
    const glm::vec3 root = glm::log(glm::max(linearFromSrgb(*fibre.colour), 1e-4f)) / scatteringGain(fibre);
    return root * root;
  }
  // Blender's values for the two pigments.
  constexpr glm::vec3 kEumelanin(0.506f, 0.841f, 1.653f);
  constexpr glm::vec3 kPheomelanin(0.343f, 0.733f, 1.924f);
  const float concentration = -std::log(std::max(1 - fibre.melanin, 1e-4f));
  return concentration * glm::mix(kEumelanin, kPheomelanin, fibre.redness);
}

glm::vec3 colourOf(const Fibre& fibre) { return glm::exp(-glm::sqrt(absorptionOf(fibre)) * scatteringGain(fibre)); }

float longitudinalVariance(const Fibre& fibre) {
  const float b = std::max(fibre.roughness, kSmoothest);
  const float deviation = 0.726f * b + 0.812f * b * b + 3.7f * std::pow(b, 20.f);
  return deviation * deviation;
}

float azimuthalScale(const Fibre& fibre) {
  const float b = std::max(fibre.radialRoughness, kSmoothest);
  return 0.626657f * (0.265f * b + 1.194f * b * b + 5.372f * std::pow(b, 22.f));
}

std::vector<glm::vec4> lobeTable(float azimuthalScale) {
  using Model = shader::FibreModel;
  const int steps = std::clamp(static_cast<int>(6 / azimuthalScale), 32, 256);
  std::vector<glm::vec4> table;
  for (int row = 0; row < Model::INCLINATIONS; ++row) {
    const float cosEye = std::max(static_cast<float>(row) / (Model::INCLINATIONS - 1), 0.01f);
    for (int column = 0; column < Model::AZIMUTHS; ++column) {
      // The inverse of tableColumn().
      const float turn = static_cast<float>(column) / (Model::AZIMUTHS - 1);
      const float azimuth = Model::PI / 2 + 2 * std::asin((2 * turn - 1) / std::sqrt(2.f));
      glm::vec3 weight(0);
      float path = 0;
      for (int step = 0; step < steps; ++step) {
        const float across = static_cast<float>(2 * step + 1) / static_cast<float>(steps) - 1;
        const Model::Lobes lobes = Model().lobesAt(across, cosEye, azimuth, azimuthalScale);
        weight += lobes.weight;
        path += lobes.path * (lobes.weight.y + lobes.weight.z + 1e-12f);
      }
      const auto count = static_cast<float>(steps);
      table.emplace_back(weight / count, path / (weight.y + weight.z + count * 1e-12f));
    }
  }
  return table;
}

}  // namespace ringlet
