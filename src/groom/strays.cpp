#include "groom/strays.hpp"

#include <algorithm>
#include <array>
#include <cstring>

namespace ringlet {
namespace {

// As boundsOf, but four points at a time, which compilers turn into vector instructions.
Box boundsOfMany(std::span<const glm::vec3> points) {
  constexpr size_t kStep = 4;
  std::array<float, 3 * kStep> low, high, next;
  low.fill(Box{}.low.x);
  high.fill(Box{}.high.x);
  for (; points.size() >= kStep; points = points.subspan(kStep)) {
    std::memcpy(next.data(), points.data(), sizeof next);
#pragma GCC unroll 1
    for (size_t k = 0; k < next.size(); ++k) {
      low[k] = next[k] < low[k] ? next[k] : low[k];
      high[k] = next[k] > high[k] ? next[k] : high[k];
    }
  }
  Box box = boundsOf(points);
  for (size_t k = 0; k < low.size(); k += 3) {
    box.add(Box{{low[k], low[k + 1], low[k + 2]}, {high[k], high[k + 1], high[k + 2]}});
  }
  return box;
}

template <class IsLeftOut>
Box boundsWithout(const Strands& strands, IsLeftOut isLeftOut) {
  const std::span<const glm::vec3> points = strands.points;
  Box box;
  size_t first = 0;
  for (size_t i = 0; i < strands.size(); ++i) {
    if (!isLeftOut(strands[i])) continue;
    box.add(boundsOfMany(points.subspan(first, strands.starts[i] - first)));
    first = strands.starts[i + 1];
  }
  box.add(boundsOfMany(points.subspan(first)));
  return box;
}

bool isWithin(const Box& inner, const Box& outer) {
  return glm::min(inner.low, outer.low) == outer.low && glm::max(inner.high, outer.high) == outer.high;
}

}  // namespace

Box fenceRound(const Strands& strands) {
  constexpr size_t kSamples = 500;
  constexpr size_t kOneIn = 20;    // so many may be strays on each side; more are a second groom
  constexpr float kMargin = 1.5f;  // in diagonals: room for one long braid on short hair
  std::vector<Box> boxes;
  for (size_t i = 0; i < strands.size(); i += 1 + strands.size() / kSamples) {
    if (!isBald(strands[i])) boxes.push_back(boundsOf(strands[i]));
  }
  if (boxes.size() < kOneIn) return boundsOfMany(strands.points);

  Box most;
  const auto edge = boxes.begin() + static_cast<ptrdiff_t>(boxes.size() / kOneIn);
  for (int axis = 0; axis < 3; ++axis) {
    std::ranges::nth_element(boxes, edge, std::less(), [&](const Box& box) { return box.low[axis]; });
    most.low[axis] = edge->low[axis];
    std::ranges::nth_element(boxes, edge, std::greater(), [&](const Box& box) { return box.high[axis]; });
    most.high[axis] = edge->high[axis];
  }
  return most.grown(kMargin * most.diagonal());
}

bool isStray(std::span<const glm::vec3> strand, const Box& fence) {
  return isBald(strand) || !isWithin(boundsOf(strand), fence);
}

Box boundsOfHair(const Strands& strands) {
  const Box all = boundsWithout(strands, isBald);
  if (all.empty()) return boundsOfMany(strands.points);
  const Box fence = fenceRound(strands);
  if (isWithin(all, fence)) return all;  // the usual case, in one quick pass
  const Box most = boundsWithout(strands, [&](std::span<const glm::vec3> strand) { return isStray(strand, fence); });
  return most.empty() ? all : most;
}

}  // namespace ringlet
