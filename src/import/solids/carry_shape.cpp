#include "import/solids/carry_shape.hpp"

#include <algorithm>
#include <cmath>
#include <glm/geometric.hpp>
#include <glm/matrix.hpp>
#include <numeric>

namespace ringlet {
namespace {

using Targets = std::span<const std::optional<glm::vec3>>;

// The rotation nearest to a matrix. Adding the cofactors keeps the singular vectors and evens out the singular values,
// as Newton's polar iteration does, but needs no inverse: a flat rim gives a singular matrix.
glm::dmat3 nearestRotation(glm::dmat3 m) {
  constexpr int kSteps = 16;  // enough for a rim a hundred times as long as it is wide
  for (int step = 0; step <= kSteps; ++step) {
    if (step > 0) m += glm::dmat3(glm::cross(m[1], m[2]), glm::cross(m[2], m[0]), glm::cross(m[0], m[1]));
    const double size = std::sqrt((glm::dot(m[0], m[0]) + glm::dot(m[1], m[1]) + glm::dot(m[2], m[2])) / 3);
    if (size == 0) return glm::dmat3(1);
    m /= size;
  }
  return m;
}

// The shape under the similarity that takes it nearest to its targets, by least squares.
std::vector<glm::vec3> fitToTargets(std::span<const glm::vec3> shape, Targets targets) {
  glm::dvec3 shapeCentre(0);
  glm::dvec3 targetCentre(0);
  double count = 0;
  for (size_t i = 0; i < shape.size(); ++i) {
    if (!targets[i]) continue;
    shapeCentre += shape[i];
    targetCentre += *targets[i];
    ++count;
  }
  shapeCentre /= std::max(count, 1.0);
  targetCentre /= std::max(count, 1.0);

  glm::dmat3 covariance(0);
  double spread = 0;
  for (size_t i = 0; i < shape.size(); ++i) {
    if (!targets[i]) continue;
    const glm::dvec3 offset = glm::dvec3(shape[i]) - shapeCentre;
    covariance += glm::outerProduct(glm::dvec3(*targets[i]) - targetCentre, offset);
    spread += glm::dot(offset, offset);
  }
  const glm::dmat3 rotation = nearestRotation(covariance);
  const glm::dmat3 stretch = glm::transpose(rotation) * covariance;
  const double scale = spread > 0 ? (stretch[0][0] + stretch[1][1] + stretch[2][2]) / spread : 1;

  std::vector<glm::vec3> fitted;
  fitted.reserve(shape.size());
  for (const glm::vec3& point : shape) {
    fitted.emplace_back(targetCentre + scale * (rotation * (glm::dvec3(point) - shapeCentre)));
  }
  return fitted;
}

// The vertices that share an edge with each vertex, once for each face on that edge.
class Neighbours {
 public:
  Neighbours(std::span<const Quad> faces, size_t vertexCount) : starts_(vertexCount + 1) {
    const auto forEachPair = [&](const auto& visit) {
      for (const Quad& face : faces) {
        for (size_t i = 0; i < 4; ++i) {
          if (face[i] == face[(i + 1) % 4]) continue;
          visit(face[i], face[(i + 1) % 4]);
          visit(face[(i + 1) % 4], face[i]);
        }
      }
    };
    forEachPair([&](uint32_t vertex, uint32_t) { ++starts_[vertex]; });
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    all_.resize(starts_.back());
    forEachPair([&](uint32_t vertex, uint32_t other) { all_[--starts_[vertex]] = other; });
  }

  std::span<const uint32_t> operator[](uint32_t vertex) const {
    return {all_.data() + starts_[vertex], starts_[vertex + 1] - starts_[vertex]};
  }

 private:
  std::vector<uint32_t> starts_;
  std::vector<uint32_t> all_;
};

// Gives each vertex with no target the mean value of its neighbours. A first guess spreads inwards from the targets,
// so a fixed number of sweeps is exact for a lock and still smooth for a whole scalp.
void fillSmoothly(const Neighbours& neighbours, Targets targets, std::vector<glm::vec3>& values) {
  constexpr int kSweeps = 24;
  constexpr float kOverRelaxation = 1.4f;  // the best for a patch about seven faces wide

  std::vector<uint32_t> order;
  std::vector<bool> reached(values.size());
  for (uint32_t vertex = 0; vertex < values.size(); ++vertex) {
    reached[vertex] = targets[vertex].has_value();
    if (reached[vertex]) order.push_back(vertex);
  }
  for (size_t i = 0; i < order.size(); ++i) {
    for (const uint32_t other : neighbours[order[i]]) {
      if (reached[other]) continue;
      reached[other] = true;
      values[other] = values[order[i]];
      order.push_back(other);
    }
  }

  for (int sweep = 0; sweep < kSweeps; ++sweep) {
    for (uint32_t vertex = 0; vertex < values.size(); ++vertex) {
      if (targets[vertex] || !reached[vertex]) continue;
      glm::vec3 sum(0);
      for (const uint32_t other : neighbours[vertex]) sum += values[other];
      values[vertex] += kOverRelaxation * (sum / static_cast<float>(neighbours[vertex].size()) - values[vertex]);
    }
  }
}

}  // namespace

std::vector<glm::vec3> carryShape(std::span<const Quad> faces, std::span<const glm::vec3> shape, Targets targets) {
  std::vector<glm::vec3> carried = fitToTargets(shape, targets);
  std::vector<glm::vec3> residuals(shape.size());
  for (size_t i = 0; i < shape.size(); ++i) residuals[i] = targets[i].value_or(carried[i]) - carried[i];
  fillSmoothly(Neighbours(faces, shape.size()), targets, residuals);
  for (size_t i = 0; i < shape.size(); ++i) carried[i] = targets[i].value_or(carried[i] + residuals[i]);
  return carried;
}

}  // namespace ringlet
