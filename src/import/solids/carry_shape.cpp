#include "import/solids/carry_shape.hpp"

#include "geometry/fields/diffusion.hpp"
#include "geometry/fits.hpp"

namespace ringlet {
namespace {

using Targets = std::span<const std::optional<glm::vec3>>;

// The shape under the similarity that takes it nearest to its targets.
std::vector<glm::vec3> fitToTargets(std::span<const glm::vec3> shape, Targets targets) {
  std::vector<glm::dvec3> from, to;
  for (size_t i = 0; i < shape.size(); ++i) {
    if (const std::optional<glm::vec3>& target = targets[i]) {
      from.emplace_back(shape[i]);
      to.emplace_back(*target);
    }
  }
  const glm::dmat4 similarity = fitSimilarity(from, to);
  std::vector<glm::vec3> fitted;
  fitted.reserve(shape.size());
  for (const glm::vec3& point : shape) fitted.emplace_back(similarity * glm::dvec4(point, 1));
  return fitted;
}

std::vector<glm::uvec2> sidesOfQuads(std::span<const Quad> faces) {
  std::vector<glm::uvec2> sides;
  for (const Quad& face : faces) {
    for (size_t i = 0; i < 4; ++i) sides.emplace_back(face[i], face[(i + 1) % 4]);
  }
  return sides;
}

}  // namespace

std::vector<glm::vec3> carryShape(std::span<const Quad> faces, std::span<const glm::vec3> shape, Targets targets) {
  std::vector<glm::vec3> carried = fitToTargets(shape, targets);
  std::vector<std::optional<glm::vec3>> misses(targets.begin(), targets.end());
  for (size_t i = 0; i < shape.size(); ++i) {
    if (std::optional<glm::vec3>& miss = misses[i]) *miss -= carried[i];
  }
  const std::vector<glm::vec3> corrections = harmonicFill(sidesOfQuads(faces), misses);
  for (size_t i = 0; i < shape.size(); ++i) carried[i] = targets[i].value_or(carried[i] + corrections[i]);
  return carried;
}

}  // namespace ringlet
