#include "geometry/point_index.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <nanoflann.hpp>

namespace ringlet {

// These have the members that nanoflann asks of a data set and of a result set.
struct PointCloud {
  std::vector<glm::vec3> points;

  size_t kdtree_get_point_count() const { return points.size(); }
  float kdtree_get_pt(size_t point, size_t axis) const { return points[point][static_cast<int>(axis)]; }
  template <class Bounds>
  bool kdtree_get_bbox(Bounds& /*unknown*/) const {
    return false;
  }
};

struct PointsInBall {
  using DistanceType = float;
  float squaredRadius;
  std::vector<uint32_t>& found;

  bool full() const { return true; }
  void sort() const {}
  float worstDist() const { return squaredRadius; }
  bool addPoint(float /*squaredDistance*/, uint32_t point) const {
    found.push_back(point);
    return true;
  }
};

// Unlike nanoflann's own result set, it breaks ties by number, and so not by the shape of the tree.
struct NearestPoints {
  using DistanceType = float;
  uint32_t excluded;
  size_t count;
  std::vector<NearPoint> found;

  bool full() const { return found.size() == count; }
  void sort() const {}
  float worstDist() const {
    constexpr float kWithTies = 1.00001f;
    return full() ? kWithTies * found.back().distance * found.back().distance : std::numeric_limits<float>::max();
  }
  bool addPoint(float squaredDistance, uint32_t point) {
    const NearPoint next{std::sqrt(squaredDistance), point};
    if (point != excluded) found.insert(std::ranges::upper_bound(found, next), next);
    if (found.size() > count) found.pop_back();
    // None can be nearer than these, and going on would visit every point of a heap from every other.
    return !full() || found.back().distance > 0;
  }
};

struct PointIndex::Tree {
  explicit Tree(std::vector<glm::vec3> points) : cloud{std::move(points)}, index(3, cloud, {32}) {}

  PointCloud cloud;
  nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<float, PointCloud>, PointCloud, 3> index;
};

PointIndex::PointIndex(std::vector<glm::vec3> points) : tree_(std::make_unique<Tree>(std::move(points))) {}
PointIndex::~PointIndex() = default;

void PointIndex::within(glm::vec3 place, float radius, std::vector<uint32_t>& found) const {
  found.clear();
  PointsInBall ball{radius * radius, found};
  tree_->index.findNeighbors(ball, &place.x, {});
}

std::vector<NearPoint> PointIndex::nearestTo(uint32_t point, size_t count) const {
  NearestPoints nearest{point, count};
  if (count > 0) tree_->index.findNeighbors(nearest, &tree_->cloud.points[point].x, {});
  return std::move(nearest.found);
}

}  // namespace ringlet
