#include "io/tidy/loose_points.hpp"

#include <glm/geometric.hpp>

#include "io/bytes/binary.hpp"

namespace ringlet::io {
namespace {

// Whether the step to point i is much longer than the steps on either side of it.
bool jumpsTo(std::span<const glm::vec3> points, size_t i) {
  const auto step = [&](size_t to) { return glm::distance(points[to - 1], points[to]); };
  return step(i) > 1.5f * std::max(step(i - 1), step(i + 1));
}

// The shortest stride that nearly always lands on a jump, or 0. Half of the true stride does so only every other time.
size_t findStride(std::span<const glm::vec3> points) {
  for (size_t stride = 2; stride <= points.size() / 2; ++stride) {
    if (points.size() % stride != 0) continue;
    size_t jumps = 0;
    for (size_t i = stride; i < points.size(); i += stride) jumps += jumpsTo(points, i);
    if (10 * jumps > 7 * (points.size() / stride - 1)) return stride;
  }
  for (size_t i = 2; i + 1 < points.size(); ++i) {
    if (jumpsTo(points, i)) return 0;
  }
  return points.size();
}

}  // namespace

void divideLoosePoints(Strands& strands, uint32_t stride, const Source& source, std::vector<std::string>& warnings) {
  if (!strands.empty() || strands.points.empty()) return;
  const size_t count = strands.points.size();
  const size_t length = stride > 0 ? stride : findStride(strands.points);
  if (length == 0) {
    source.fail(
        "its {} points are not joined, and form no strands of one length; if they are in order, say how many "
        "make a strand with --stride",
        count);
  }
  if (count % length != 0)
    source.fail("the counts disagree: its {} points are no multiple of --stride {}", count, length);
  strands.starts = evenStarts(source, count / length, length);
  if (stride == 0) {
    warnings.push_back(fmt::format("the points are not joined; guessed {} a strand, which --stride overrides", length));
  }
}

}  // namespace ringlet::io
