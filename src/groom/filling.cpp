#include "groom/filling.hpp"

#include <algorithm>
#include <glm/geometric.hpp>

namespace ringlet {
namespace {

// A place on a guide's control polygon: this share of the way between two of all the guides' points.
struct GuidePlace {
  uint32_t from, to;
  float t;
};

// Walks down one guide, to the place that each point of a follower stands for.
class GuideWalk {
 public:
  GuideWalk(const Strands& guides, uint32_t guide)
      : points_(guides[guide]), first_(guides.starts[guide]), segments_(guides.segments(guide)) {
    for (uint32_t i = 0; i < segments_; ++i) length_ += lengthOf(i);
  }

  GuidePlace atPoint(uint32_t point) const {
    return point < segments_ ? in(point, 0) : in(std::max(segments_, 1u) - 1, 1);
  }

  // The shares must not fall from one call to the next.
  GuidePlace atShare(float share) {
    const float distance = share * length_;
    while (segment_ + 1 < segments_ && passed_ + lengthOf(segment_) < distance) passed_ += lengthOf(segment_++);
    return in(segment_, std::min((distance - passed_) / std::max(lengthOf(segment_), 1e-30f), 1.f));
  }

 private:
  uint32_t after(uint32_t point) const { return (point + 1) % static_cast<uint32_t>(points_.size()); }
  float lengthOf(uint32_t segment) const { return glm::distance(points_[segment], points_[after(segment)]); }
  GuidePlace in(uint32_t segment, float t) const { return {first_ + segment, first_ + after(segment), t}; }

  std::span<const glm::vec3> points_;
  uint32_t first_, segments_, segment_ = 0;
  float length_ = 0, passed_ = 0;
};

// What is added to `offset` by the least turn that takes one direction to another (Rodrigues). Near a half turn, whose
// axis is anyone's guess, it eases off.
glm::vec3 swingOf(glm::vec3 offset, glm::vec3 from, glm::vec3 to) {
  const float area = glm::length(from) * glm::length(to);
  if (area < 1e-30f) return glm::vec3(0);
  const glm::vec3 axis = glm::cross(from, to) / area, swing = glm::cross(axis, offset);
  return swing + glm::cross(axis, swing) / std::max(1 + glm::dot(from, to) / area, 0.2f);
}

}  // namespace

std::vector<glm::vec3> follow(const Filling& filling, const Strands& paths, std::span<const glm::vec3> moved) {
  const std::vector<glm::vec3>& rest = filling.guides.points;
  std::vector<glm::vec3> points = paths.points;
  for (size_t path = 0; path < paths.size(); ++path) {
    if (paths[path].empty()) continue;
    const Follower& follower = filling.followers[path];
    const auto walkOf = [&](int corner) { return GuideWalk(filling.guides, follower.guides[corner]); };
    std::array walks{walkOf(0), walkOf(1), walkOf(2), walkOf(3)};
    const auto segments = static_cast<float>(std::max(paths.segments(path), 1u));
    for (uint32_t i = 0; i < paths[path].size(); ++i) {
      glm::vec3 blend(0), shift(0), restTangent(0), tangent(0);
      for (int corner = 0; corner < 4; ++corner) {
        const float weight = follower.weights[corner];
        if (weight == 0) continue;
        GuideWalk& walk = walks[corner];
        const auto [from, to, t] =
            follower.resampled ? walk.atShare(static_cast<float>(i) / segments) : walk.atPoint(i);
        blend += weight * glm::mix(rest[from], rest[to], t);
        shift += weight * glm::mix(moved[from] - rest[from], moved[to] - rest[to], t);
        restTangent += weight * (rest[to] - rest[from]);
        tangent += weight * (moved[to] - moved[from]);
      }
      glm::vec3& point = points[paths.starts[path] + i];
      point += shift + swingOf(point - blend, restTangent, tangent);
    }
  }
  return points;
}

}  // namespace ringlet
