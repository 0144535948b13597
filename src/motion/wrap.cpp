#include "motion/wrap.hpp"

#include <glm/matrix.hpp>

#include "geometry/fits.hpp"
#include "geometry/mesh_distance.hpp"
#include "groom/groom.hpp"
#include "groom/resample.hpp"

namespace ringlet {

Wrap::Wrap(const Strands& strands, const Mesh& surface)
    : points_(strands.points), stillness_(1e-4f * boundsOf(points_).diagonal()) {
  constexpr uint32_t kAnchorRoots = 128;
  const MeshDistance distance(surface);
  for (const glm::vec3& point : points_) {
    places_.push_back(nearestPlace(surface, distance, point));
    restPlaces_.push_back(places_.back().in(surface.positions));
  }
  for (const uint32_t strand : evenChoice(strands.size(), kAnchorRoots)) {
    for (int corner = 0; corner < 3; ++corner) {
      anchors_.push_back(places_[strands.starts[strand]].corners[corner]);
      restAnchors_.emplace_back(surface.positions[anchors_.back()]);
    }
  }
}

Wrap::Moved Wrap::at(std::span<const glm::vec3> positions) const {
  constexpr float kLeastScale = 1e-3f;  // animators hide things by scaling them to nothing
  std::vector<glm::dvec3> anchors;
  anchors.reserve(anchors_.size());
  for (const uint32_t vertex : anchors_) anchors.emplace_back(positions[vertex]);
  Moved moved{.placement = fitSimilarity(restAnchors_, anchors), .points = points_};
  if (const float scale = scaleOf(moved.placement); !(scale > kLeastScale && scale < 1 / kLeastScale))
    moved.placement = glm::mat4(1);

  const glm::dmat4 back = glm::inverse(glm::dmat4(moved.placement));
  for (size_t i = 0; i < points_.size(); ++i) {
    const glm::vec3 shift = glm::vec3(back * glm::dvec4(places_[i].in(positions), 1)) - restPlaces_[i];
    moved.points[i] += shift;
    moved.bends |= glm::length(shift) > stillness_;
  }
  return moved;
}

}  // namespace ringlet
