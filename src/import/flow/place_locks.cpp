#include "import/flow/place_locks.hpp"

#include <algorithm>

#include "geometry/fields/surface_samples.hpp"
#include "geometry/point_index.hpp"

namespace ringlet {
namespace {

float lengthOf(const Streamline& path) {
  float length = 0;
  for (size_t i = 1; i < path.size(); ++i) length += glm::distance(path[i - 1].at.position, path[i].at.position);
  return length;
}

// Narrow enough to follow a point, and wide enough that a hairstyle needs only a thousand or so. Where many layers of
// cards lie on each other, each needs less detail.
float halfWidthFor(const HairSurface& hair) {
  const float usual = hair.scalp ? std::clamp(0.045f * hair.scalp->radius, 0.005f, 0.01f) : 0.01f;
  return std::max(usual, 0.004f * std::sqrt(hair.mesh.area));
}

// Keeps count of the locks that cover each of many points on the surface.
class Cover {
 public:
  Cover(const HairSurface& hair, float halfWidth)
      : hair_(hair),
        halfWidth_(halfWidth),
        points_(sampleSurface(hair.mesh, static_cast<size_t>(2 * hair.mesh.area / (halfWidth * halfWidth)) + 1000)),
        index_(placesApart()),
        counts_(points_.size()),
        lastLock_(points_.size(), kNoIndex) {}

  std::span<const SurfacePoint> points() const { return points_; }
  bool isCovered(size_t point) const { return counts_[point] > 0; }

  // Whether the hair is so close that a stub here would add nothing.
  bool isNearlyCovered(size_t point) {
    index_.within(apart(points_[point]), 0.7f * halfWidth_, near_);
    return std::ranges::any_of(near_, [&](uint32_t other) { return isCovered(other); });
  }

  void add(const Streamline& path, uint32_t seed) {
    const auto lock = static_cast<uint32_t>(covered_.size());
    std::vector<uint32_t>& covered = covered_.emplace_back();
    const auto mark = [&](uint32_t point) {
      if (lastLock_[point] == lock) return;
      lastLock_[point] = lock;
      ++counts_[point];
      covered.push_back(point);
    };
    mark(seed);
    for (const Walker& step : path) {
      index_.within(apart(step.at), halfWidth_, near_);
      std::ranges::for_each(near_, mark);
    }
  }

  // The lock's share of the opaque area under it.
  float areaOf(size_t lock) const {
    float sum = 0;
    for (const uint32_t point : covered_[lock])
      sum += hair_.opacityAt(points_[point]) / static_cast<float>(counts_[point]);
    return sum * hair_.mesh.area / static_cast<float>(points_.size());
  }

 private:
  // A lock covers only its own piece, however many lie over it, so the index has each in a place of its own.
  glm::vec3 apart(const SurfacePoint& point) const {
    const uint32_t piece = hair_.mesh.pieceOf[point.triangle];
    return point.position + 2.f * glm::vec3(glm::uvec3(piece % 32, piece / 32 % 32, piece / 1024));
  }

  std::vector<glm::vec3> placesApart() const {
    std::vector<glm::vec3> places(points_.size());
    std::ranges::transform(points_, places.begin(), [&](const SurfacePoint& point) { return apart(point); });
    return places;
  }

  const HairSurface& hair_;
  float halfWidth_;
  std::vector<SurfacePoint> points_;
  PointIndex index_;
  std::vector<uint32_t> counts_, lastLock_;
  std::vector<std::vector<uint32_t>> covered_;
  std::vector<uint32_t> near_;
};

// Moves a seed in from the surface's edge, so that its lock has its full width, or lies in the middle of a narrow card.
SurfacePoint centred(const HairSurface& hair, const Flow& flow, const SurfacePoint& seed, float halfWidth) {
  const Walker start = alongFlow(hair.mesh, flow, seed);
  const auto room = [&](float side) {
    return glm::distance(stepAside(hair.mesh, start, 2 * side * halfWidth).position, seed.position);
  };
  const float left = room(-1), right = room(1), margin = 0.9f * std::min(halfWidth, (left + right) / 2);
  const SurfacePoint moved = stepAside(hair.mesh, start, std::max(0.f, margin - left) - std::max(0.f, margin - right));
  return hair.opacityAt(moved) >= 0.5f * hair.opacityAt(seed) ? moved : seed;
}

// Short locks are mostly wisps, or scraps between the long ones, and would show as dashes if they were as dense.
void thinShortLocks(std::vector<Lock>& locks) {
  float area = 0, moment = 0;
  for (const Lock& lock : locks) {
    area += lock.girth * lengthOf(lock.path);
    moment += lock.girth * lengthOf(lock.path) * lengthOf(lock.path);
  }
  const float fullLength = std::min(0.13f, 0.7f * moment / area);
  for (Lock& lock : locks) lock.girth *= std::clamp(std::pow(lengthOf(lock.path) / fullLength, 2.f), 0.2f, 1.f);
}

}  // namespace

std::vector<Lock> placeLocks(const HairSurface& hair, const Flow& flow) {
  constexpr float kLeastOpacity = 0.4f;
  const float halfWidth = halfWidthFor(hair);
  Cover cover(hair, halfWidth);
  std::vector<Lock> locks;

  // Long locks go first, and leave few places to the short ones.
  constexpr float kShortest[] = {0.25f, 0.1f, 0.002f};
  std::vector<float> lengths(cover.points().size(), kShortest[0]);
  for (const float shortest : kShortest) {
    for (uint32_t i = 0; i < lengths.size(); ++i) {
      const SurfacePoint& seed = cover.points()[i];
      if (cover.isCovered(i) || lengths[i] < shortest || hair.opacityAt(seed) < kLeastOpacity) continue;
      if (shortest < kShortest[1] && cover.isNearlyCovered(i)) continue;
      Streamline path = traceStreamline(hair, flow, centred(hair, flow, seed, halfWidth));
      lengths[i] = lengthOf(path);
      const float pieceSize = hair.mesh.pieces[hair.mesh.pieceOf[seed.triangle]].bounds.diagonal();
      if (lengths[i] < std::max(std::min(shortest, 0.6f * pieceSize), kShortest[2])) continue;
      cover.add(path, i);
      locks.push_back({std::move(path), halfWidth, 0});
    }
  }
  // The ends of a lock cover a little beyond it.
  for (size_t i = 0; i < locks.size(); ++i) locks[i].girth = cover.areaOf(i) / (lengthOf(locks[i].path) + halfWidth);
  thinShortLocks(locks);
  return locks;
}

}  // namespace ringlet
