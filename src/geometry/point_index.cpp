#include "geometry/point_index.hpp"

#include <nanoflann.hpp>

namespace ringlet {

// These two have the members that nanoflann asks of a data set and of a result set.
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

}  // namespace ringlet
