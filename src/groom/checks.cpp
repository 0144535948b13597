#include "groom/checks.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "core/limits.hpp"
#include "ringlet/error.hpp"

namespace ringlet {

void checkStrands(const Strands& strands) {
  strands.check();
  const auto bad = std::ranges::find_if(
      strands.points, [](glm::vec3 p) { return !std::isfinite(p.x) || !std::isfinite(p.y) || !std::isfinite(p.z); });
  if (bad != strands.points.end()) throw Error(fmt::format("point {} is not finite", bad - strands.points.begin()));
}

void checkHairMesh(const HairMesh& mesh) {
  mesh.check();
  checkStrands(mesh.guides);
  if (mesh.empty()) throw Error("the hair mesh has no bundles");
}

void checkGrowth(uint32_t strands, uint32_t segments) {
  if (strands > limits::kStrands || segments < 1 || segments > limits::kSegments) {
    throw UsageError(fmt::format("cannot grow {} strands of {} segments: the limits are {} strands of 1 to {}", strands,
                                 segments, limits::kStrands, limits::kSegments));
  }
}

}  // namespace ringlet
