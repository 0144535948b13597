#include "import/chain_polylines.hpp"

#include <algorithm>

namespace ringlet {
namespace {

// The segments that meet at a vertex. Where there are two, the XOR of their numbers gives each from the other.
struct Joint {
  uint32_t count = 0;
  uint32_t segments = 0;
};

// A point of a strand, and the polyline that led to it.
struct ChainLink {
  uint32_t vertex;
  uint32_t polyline;
};

// One member of each link.
void listLinks(std::span<const ChainLink> chain, uint32_t ChainLink::*member, std::vector<uint32_t>& list) {
  list.resize(chain.size());
  std::ranges::transform(chain, list.begin(), member);
}

}  // namespace

Strands chainPolylines(const Polylines& polylines, std::span<const glm::vec3> positions, const Attributes& ofVertices,
                       const Attributes& ofPolylines) {
  if (polylines.size() == 0) return {};
  std::vector<Joint> joints(positions.size());
  for (uint32_t i = 0; i < polylines.size(); ++i) {
    if (polylines[i].size() != 2) continue;
    for (const uint32_t vertex : polylines[i]) joints[vertex] = {joints[vertex].count + 1, joints[vertex].segments ^ i};
  }

  std::vector<bool> used(polylines.size());
  std::vector<ChainLink> chain;
  const auto extendFrom = [&](uint32_t segment) {
    while (joints[chain.back().vertex].count == 2) {
      segment ^= joints[chain.back().vertex].segments;
      if (used[segment]) break;
      used[segment] = true;
      const auto ends = polylines[segment];
      chain.push_back({ends[0] == chain.back().vertex ? ends[1] : ends[0], segment});
    }
  };

  Strands strands;
  std::vector<glm::vec3> points;
  std::vector<uint32_t> sources;
  AttributeBuilder fromVertices(ofVertices), fromPolylines(ofPolylines);
  for (uint32_t i = 0; i < polylines.size(); ++i) {
    if (used[i]) continue;
    used[i] = true;
    chain.clear();
    for (const uint32_t vertex : polylines[i]) chain.push_back({vertex, i});
    if (chain.size() == 2) {
      extendFrom(i);
      std::reverse(chain.begin(), chain.end());
      extendFrom(i);
      std::reverse(chain.begin(), chain.end());
    }
    const bool closed = chain.size() > 3 && chain.front().vertex == chain.back().vertex;
    if (closed) chain.pop_back();
    points.clear();
    for (const ChainLink link : chain) points.push_back(positions[link.vertex]);
    strands.add(points, closed);
    listLinks(chain, &ChainLink::vertex, sources);
    fromVertices.gather(Per::Point, sources);
    listLinks(chain, &ChainLink::polyline, sources);
    fromPolylines.gather(Per::Point, sources);
    fromPolylines.copy(Per::Strand, i);
  }
  fromPolylines.finish(strands.attributes);
  fromVertices.finish(strands.attributes);
  return strands;
}

}  // namespace ringlet
