#include "import/chain_polylines.hpp"

#include <algorithm>

namespace ringlet {
namespace {

// The segments that meet at a vertex. Where there are two, the XOR of their numbers gives each from the other.
struct Joint {
  uint32_t count = 0;
  uint32_t segments = 0;
};

}  // namespace

Strands chainPolylines(const Polylines& polylines, std::span<const glm::vec3> positions,
                       std::span<const glm::vec3> colours, std::span<const float> widths) {
  if (polylines.size() == 0) return {};
  std::vector<Joint> joints(positions.size());
  for (uint32_t i = 0; i < polylines.size(); ++i) {
    if (polylines[i].size() != 2) continue;
    for (const uint32_t vertex : polylines[i]) joints[vertex] = {joints[vertex].count + 1, joints[vertex].segments ^ i};
  }

  std::vector<bool> used(polylines.size());
  std::vector<uint32_t> chain;
  const auto extendFrom = [&](uint32_t segment) {
    while (joints[chain.back()].count == 2) {
      segment ^= joints[chain.back()].segments;
      if (used[segment]) break;
      used[segment] = true;
      const auto ends = polylines[segment];
      chain.push_back(ends[0] == chain.back() ? ends[1] : ends[0]);
    }
  };

  Strands strands;
  std::vector<glm::vec3> points;
  for (uint32_t i = 0; i < polylines.size(); ++i) {
    if (used[i]) continue;
    used[i] = true;
    chain.assign(polylines[i].begin(), polylines[i].end());
    if (chain.size() == 2) {
      extendFrom(i);
      std::reverse(chain.begin(), chain.end());
      extendFrom(i);
      std::reverse(chain.begin(), chain.end());
    }
    const bool closed = chain.size() > 3 && chain.front() == chain.back();
    if (closed) chain.pop_back();
    points.clear();
    for (const uint32_t vertex : chain) {
      points.push_back(positions[vertex]);
      if (!colours.empty()) strands.colours.push_back(colours[vertex]);
      if (!widths.empty()) strands.widths.push_back(widths[vertex]);
    }
    strands.add(points, closed);
  }
  return strands;
}

}  // namespace ringlet
