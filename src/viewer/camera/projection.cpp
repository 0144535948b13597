#include "viewer/camera/projection.hpp"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>

namespace ringlet::viewer {
namespace {

constexpr float kCellsAcross = 400;
constexpr float kSlackInCells = 1.5f;  // a curved surface lies a little off the depths at its cells' centres

float twiceArea(glm::vec2 a, glm::vec2 b, glm::vec2 c) { return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x); }

}  // namespace

Projection::Projection(const LookAt& camera, glm::vec2 size)
    : eye_(camera.eye), size_(size), focalLength_(0.5f * size.y / std::tan(glm::radians(camera.fov) / 2)) {
  const glm::vec3 ahead = glm::normalize(camera.target - camera.eye), up = glm::normalize(camera.up);
  glm::vec3 right = glm::cross(ahead, up);
  if (glm::length(right) < 1e-4f) right = glm::cross(ahead, glm::vec3(up.z, up.x, up.y));  // looking along the up axis
  right = glm::normalize(right);
  worldFromCamera_ = {right, glm::cross(ahead, right), ahead};
}

glm::vec3 Projection::spotOf(glm::vec3 point) const {
  const glm::vec3 local = (point - eye_) * worldFromCamera_;
  return {0.5f * size_ + glm::vec2(local) / pixelAt(local.z), local.z};
}

glm::vec3 Projection::pointAt(glm::vec3 spot) const {
  return eye_ + worldFromCamera_ * glm::vec3((glm::vec2(spot) - 0.5f * size_) * pixelAt(spot.z), spot.z);
}

bool Projection::shows(glm::vec3 spot) const {
  return spot.z > 0 && spot.x >= 0 && spot.y >= 0 && spot.x < size_.x && spot.y < size_.y;
}

DepthMap::DepthMap(const Projection& projection)
    : projection_(projection),
      cellSize_(std::max({projection.size().x, projection.size().y, kCellsAcross}) / kCellsAcross),
      cells_(projection.size() / cellSize_ + 2.f),
      nearness_(static_cast<size_t>(cells_.x) * cells_.y) {}

void DepthMap::addTriangle(glm::vec3 a, glm::vec3 b, glm::vec3 c) {
  if (!(a.z > 0 && b.z > 0 && c.z > 0)) return;
  const glm::vec2 p = a / cellSize_, q = b / cellSize_, r = c / cellSize_;
  const float area = twiceArea(p, q, r);
  if (!std::isnormal(area)) return;
  const glm::vec2 end = cells_;
  const glm::ivec2 low = glm::ceil(glm::clamp(glm::min(p, glm::min(q, r)), glm::vec2(0), end));
  const glm::ivec2 high = glm::floor(glm::clamp(glm::max(p, glm::max(q, r)), glm::vec2(-1), end - 1.f));
  for (int y = low.y; y <= high.y; ++y) {
    for (int x = low.x; x <= high.x; ++x) {
      const glm::vec2 at(x, y);
      const glm::vec3 weights = glm::vec3(twiceArea(at, q, r), twiceArea(p, at, r), twiceArea(p, q, at)) / area;
      if (weights.x < 0 || weights.y < 0 || weights.z < 0) continue;
      float& nearest = nearness_[y * cells_.x + x];
      nearest = std::max(nearest, weights.x / a.z + weights.y / b.z + weights.z / c.z);
    }
  }
}

bool DepthMap::hides(glm::vec3 spot) const {
  if (!projection_.shows(spot)) return false;
  // The farthest of the four samples around it, so that a slope does not hide its own vertices.
  const glm::ivec2 cell = spot / cellSize_;
  const size_t above = cell.y * cells_.x + cell.x, below = above + cells_.x;
  const float farthest = std::min({nearness_[above], nearness_[above + 1], nearness_[below], nearness_[below + 1]});
  return farthest * (spot.z - kSlackInCells * cellSize_ * projection_.pixelAt(spot.z)) > 1;
}

}  // namespace ringlet::viewer
