#include "render/gpu_scene/uploaded_points.hpp"

#include <algorithm>

#include "geometry/point_storage.hpp"

namespace ringlet {

bool UploadedPoints::update(const Points& points, std::span<const glm::vec3> atRest, const gl::Buffer& buffer,
                            size_t firstPoint) {
  const std::span<const uint64_t> wanted = PointStorage::blockRevisions(points);
  if (std::ranges::equal(wanted, blockRevisions_)) return false;
  if (points.empty()) buffer.write(firstPoint, atRest);

  // Neighbouring blocks go in one call.
  blockRevisions_.resize(wanted.size());
  for (size_t block = 0; block < wanted.size(); ++block) {
    const size_t first = block * PointStorage::kBlock;
    for (; block < wanted.size() && blockRevisions_[block] != wanted[block]; ++block) {
      blockRevisions_[block] = wanted[block];
    }
    const size_t end = std::min(block * PointStorage::kBlock, points.size());
    buffer.write(firstPoint + first, points.view().subspan(first, end - first));
  }
  return true;
}

}  // namespace ringlet
