#include "groom/strands.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <glm/geometric.hpp>

#include "core/limits.hpp"
#include "ringlet/error.hpp"

namespace ringlet {

uint32_t Strands::segments(size_t strand) const {
  const uint32_t count = starts[strand + 1] - starts[strand];
  if (count < 2) return 0;
  return isClosed(strand) ? count : count - 1;
}

void Strands::add(std::span<const glm::vec3> strand, bool isLoop) {
  if (isLoop || !closed.empty()) {
    closed.resize(size());
    closed.push_back(isLoop);
  }
  if (!groups.empty()) groups.push_back(groups.back());
  points.insert(points.end(), strand.begin(), strand.end());
  starts.push_back(static_cast<uint32_t>(points.size()));
}

void checkPointCount(uint64_t points) {
  if (points > limits::kPoints) {
    throw Error(fmt::format("that makes {} points, and at most {} can be held at once", points, limits::kPoints));
  }
}

uint64_t totalSegments(const Strands& strands) {
  uint64_t total = 0;
  for (size_t i = 0; i < strands.size(); ++i) total += strands.segments(i);
  return total;
}

float polylineLength(std::span<const glm::vec3> points) {
  double length = 0;
  for (size_t i = 1; i < points.size(); ++i) length += glm::distance(points[i - 1], points[i]);
  return static_cast<float>(length);
}

bool isBald(std::span<const glm::vec3> strand) {
  return std::ranges::adjacent_find(strand, std::not_equal_to()) == strand.end();
}

void flip(Strands& strands) {
  for (size_t i = 0; i < strands.size(); ++i) flip(strands, i);
}

void flip(Strands& strands, size_t strand) {
  const auto reverse = [&](auto& values) {
    if (values.empty()) return;
    std::reverse(values.begin() + strands.starts[strand], values.begin() + strands.starts[strand + 1]);
  };
  reverse(strands.points);
  reverse(strands.widths);
  reverse(strands.colours);
}

Strands select(const Strands& strands, std::span<const uint32_t> chosen) {
  Strands result;
  for (const uint32_t i : chosen) {
    const auto copy = [&](const auto& from, auto& to) {
      if (!from.empty()) to.insert(to.end(), from.begin() + strands.starts[i], from.begin() + strands.starts[i + 1]);
    };
    result.add(strands[i], strands.isClosed(i));
    copy(strands.widths, result.widths);
    copy(strands.colours, result.colours);
  }
  if (!strands.groups.empty()) {
    for (const uint32_t i : chosen) result.groups.push_back(strands.groups[i]);
    result.groupNames = strands.groupNames;
  }
  return result;
}

}  // namespace ringlet
