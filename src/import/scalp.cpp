#include "import/scalp.hpp"

#include <algorithm>
#include <cmath>

#include "ringlet/box.hpp"

namespace ringlet {
namespace {

// Directions are the cells of a cube map, three to a side, which span equal angles.
size_t cellOf(glm::vec3 offset) {
  const glm::vec3 size = glm::abs(offset);
  const int axis = size.x > std::max(size.y, size.z) ? 0 : size.y > size.z ? 1 : 2;
  const float edge = 0.268f * size[axis];  // tan 15 degrees
  const auto third = [&](float value) { return (value > -edge ? 1 : 0) + (value > edge ? 1 : 0); };
  return 18 * axis + (offset[axis] < 0 ? 9 : 0) + 3 * third(offset[(axis + 1) % 3]) + third(offset[(axis + 2) % 3]);
}

size_t oppositeCell(size_t cell) { return cellOf(-Surroundings::direction(cell)); }

template <class Measure>
float meanTowards(glm::vec3 way, Measure measure) {
  float sum = 0, weights = 0;
  for (size_t i = 0; i < Surroundings::kDirections; ++i) {
    const float weight = std::max(0.f, glm::dot(way, Surroundings::direction(i)) - 0.7f);  // within 45 degrees
    sum += weight * measure(i);
    weights += weight;
  }
  return sum / weights;
}

constexpr size_t kMostPoints = 2500;

// A tube is closed all round, and runs on in two opposite directions.
bool isInsideLock(const Surroundings& around) {
  for (size_t i = 0; i < Surroundings::kDirections && around.opening() < 0.05f; ++i) {
    if (around.cover(i) < 0.4f && around.cover(oppositeCell(i)) < 0.4f) return true;
  }
  return false;
}

struct Trial {
  Scalp ball;
  float enclosure, merit;
};

// The ball among the points with the most merit, which is a function of a place and its surroundings.
template <class Merit>
std::optional<Scalp> bestBall(std::span<const glm::vec3> points, Merit merit) {
  constexpr size_t kTrials = 500, kClimbs = 5;
  const auto tryAt = [&](glm::vec3 centre) {
    const Surroundings around(points, centre);
    const Scalp ball{centre, around.radius()};
    return Trial{ball, around.enclosure(), merit(centre, around)};
  };
  // A hollow lies between its walls, so places half way between two points are tried first.
  std::vector<Trial> trials;
  for (size_t i = 0; i + 1 < points.size() && trials.size() < kTrials; i += 2) {
    trials.push_back(tryAt(0.5f * (points[i] + points[i + 1])));
  }
  if (trials.size() < kClimbs) return std::nullopt;
  std::ranges::stable_sort(trials, std::greater(), &Trial::merit);
  trials.resize(kClimbs);

  // A compass search, in steps that are shares of the radius.
  for (Trial& best : trials) {
    for (const float step : {0.3f, 0.3f, 0.15f, 0.15f, 0.08f, 0.08f, 0.04f}) {
      for (int way = 0; way < 6; ++way) {
        glm::vec3 centre = best.ball.centre;
        centre[way / 2] += (way % 2 == 0 ? step : -step) * best.ball.radius;
        best = std::ranges::max(best, tryAt(centre), {}, &Trial::merit);
      }
    }
  }
  const Trial best = std::ranges::max(trials, {}, &Trial::merit);
  constexpr float kLeastEnclosed = 0.4f, kLeastRadius = 0.02f;
  return best.enclosure >= kLeastEnclosed && best.ball.radius >= kLeastRadius ? std::optional(best.ball) : std::nullopt;
}

}  // namespace

Surroundings::Surroundings(std::span<const glm::vec3> points, glm::vec3 centre) {
  distances_.fill(std::numeric_limits<float>::infinity());
  for (const glm::vec3& point : points) {
    float& nearest = distances_[cellOf(point - centre)];
    nearest = std::min(nearest, glm::dot(point - centre, point - centre));
  }
  for (float& distance : distances_) distance = std::sqrt(distance);
  constexpr size_t kPokingIn = 5;
  auto sorted = distances_;
  std::ranges::nth_element(sorted, sorted.begin() + kPokingIn);
  radius_ = std::isfinite(sorted[kPokingIn]) ? sorted[kPokingIn] : 0;
}

glm::vec3 Surroundings::direction(size_t index) {
  const auto cell = static_cast<int>(index);
  const int axis = cell / 18, row = cell % 9 / 3;
  glm::vec3 way;
  way[axis] = cell % 18 < 9 ? 1 : -1;
  way[(axis + 1) % 3] = 0.577f * static_cast<float>(row - 1);  // tan 30 degrees
  way[(axis + 2) % 3] = 0.577f * static_cast<float>(cell % 3 - 1);
  return glm::normalize(way);
}

float Surroundings::cover(size_t index) const {
  return radius_ > 0 ? 1 - glm::smoothstep(1.15f, 1.8f, distances_[index] / radius_) : 0;
}

float Surroundings::enclosure() const {
  float sum = 0;
  for (size_t i = 0; i < kDirections; ++i) sum += cover(i);
  return sum / kDirections;
}

float Surroundings::coverTowards(glm::vec3 way) const {
  return meanTowards(way, [&](size_t i) { return cover(i); });
}

float Surroundings::opening() const {
  return static_cast<float>(std::ranges::count(distances_, std::numeric_limits<float>::infinity())) / kDirections;
}

float Surroundings::shareWithin(glm::vec3 way, float distance) const {
  return meanTowards(way, [&](size_t i) { return distances_[i] <= distance ? 1.f : 0.f; });
}

float Surroundings::widestOpening(float distance) const {
  float least = 1;
  for (size_t i = 0; i < kDirections; ++i) least = std::min(least, shareWithin(direction(i), distance));
  return 1 - least;
}

// Large and well enclosed is best, but a head needs an opening for its face and neck: what has none is a bun or a lock.
std::optional<Scalp> findScalp(std::span<const glm::vec3> points) {
  points = points.first(std::min(points.size(), kMostPoints));
  const std::optional<Scalp> ball = bestBall(points, [](glm::vec3, const Surroundings& around) {
    return around.radius() * std::pow(around.enclosure(), 4.f) * std::min(1.f, 0.5f + 10 * around.opening());
  });
  return ball && !isInsideLock(Surroundings(points, ball->centre)) ? ball : std::nullopt;
}

std::optional<Scalp> findHead(std::span<const glm::vec3> points, glm::vec3 up) {
  if (points.empty()) return std::nullopt;
  const auto height = [&](glm::vec3 point) { return glm::dot(point, up); };
  const auto [lowest, highest] = std::ranges::minmax(points, {}, height);
  const float tall = height(highest) - height(lowest);
  glm::vec3 middle(0);
  for (const glm::vec3& point : points) middle += point / static_cast<float>(points.size());
  // Raised hands are higher than the head, but off to the side.
  float top = height(middle);
  for (const glm::vec3& point : points) {
    if (glm::length(glm::cross(point - middle, up)) < 0.15f * tall) top = std::max(top, height(point));
  }
  // Fewer points are kept the lower they are, since the head of a tall figure is a small part of it.
  std::vector<glm::vec3> upper;
  for (size_t i = 0; i < points.size() && upper.size() < kMostPoints; ++i) {
    const float depth = std::abs(top - height(points[i])) / tall;
    if (depth < 0.16f || (depth < 0.6f && i % 4 == 0)) upper.push_back(points[i]);
  }
  // A chest is as round as a head, but it is more radii from the top.
  return bestBall(upper, [&](glm::vec3 centre, const Surroundings& around) {
    const float radii = (top - height(centre)) / (around.radius() + 1e-9f);
    return around.radius() * std::pow(around.enclosure(), 3.f) * (1 - glm::smoothstep(1.8f, 4.f, radii));
  });
}

}  // namespace ringlet
