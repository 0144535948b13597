#include "render/fibre.hpp"

#include "render/fibre_model.hpp"

namespace ringlet {
namespace {

// A smoother fibre's lobes would fall between the table's entries, and between a tangent's steps.
constexpr float kSmoothest = 0.08f;

}  // namespace

float longitudinalVariance(const Fibre& fibre) {
  const float b = std::max(fibre.roughness, kSmoothest);
  const float deviation = 0.726f * b + 0.812f * b * b + 3.7f * std::pow(b, 20.f);
  return deviation * deviation;
}

float azimuthalScale(const Fibre& fibre) {
  const float b = std::max(fibre.radialRoughness, kSmoothest);
  return 0.626657f * (0.265f * b + 1.194f * b * b + 5.372f * std::pow(b, 22.f));
}

float focusOf(const Fibre& fibre) { return 1 / (1 + 1.645f * azimuthalScale(fibre) * azimuthalScale(fibre)); }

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
