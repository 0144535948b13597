#include "geometry/topology.hpp"

#include <algorithm>
#include <numeric>

namespace ringlet {

Topology::Topology(const Surface& surface)
    : surface_(&surface), faces_(surface.corners.size()), across_(surface.corners.size(), kNoIndex) {
  for (uint32_t i = 0; i < surface.size(); ++i) {
    std::fill(faces_.begin() + surface.starts[i], faces_.begin() + surface.starts[i + 1], i);
  }

  // A counting sort by lower vertex leaves a handful of edges in each bucket, and is far quicker than hashing.
  const auto lower = [&](uint32_t edge) { return std::min(from(edge), to(edge)); };
  std::vector<uint32_t> buckets(surface.positions.size() + 1);
  for (uint32_t edge = 0; edge < edgeCount(); ++edge) ++buckets[lower(edge)];
  std::partial_sum(buckets.begin(), buckets.end(), buckets.begin());
  std::vector<std::pair<uint32_t, uint32_t>> sorted(edgeCount());  // higher vertex, edge
  for (uint32_t edge = 0; edge < edgeCount(); ++edge) {
    sorted[--buckets[lower(edge)]] = {std::max(from(edge), to(edge)), edge};
  }

  for (size_t vertex = 0; vertex < surface.positions.size(); ++vertex) {
    auto first = sorted.begin() + buckets[vertex];
    const auto end = sorted.begin() + buckets[vertex + 1];
    std::sort(first, end);
    while (first != end) {
      auto last = first;
      for (; last + 1 != end && last[1].first == first->first; ++last) across_[last->second] = last[1].second;
      if (last != first) across_[last->second] = first->second;
      first = last + 1;
    }
  }
}

uint32_t Topology::alongLoop(uint32_t edge) const {
  if (surface()[face(edge)].size() != 4) return kNoIndex;
  const uint32_t opposite = next(next(edge));
  return isBranching(opposite) ? kNoIndex : across(opposite);
}

std::vector<std::vector<uint32_t>> connectedPieces(const Topology& topology) {
  const Surface& surface = topology.surface();
  std::vector<std::vector<uint32_t>> pieces;
  std::vector<uint32_t> pieceOf(surface.size(), kNoIndex);
  std::vector<uint32_t> pending;
  for (uint32_t seed = 0; seed < surface.size(); ++seed) {
    if (pieceOf[seed] == kNoIndex) {
      pending.push_back(seed);
      pieceOf[seed] = static_cast<uint32_t>(pieces.size());
      pieces.emplace_back();
    }
    while (!pending.empty()) {
      const uint32_t face = pending.back();
      pending.pop_back();
      for (uint32_t edge = surface.starts[face]; edge < surface.starts[face + 1]; ++edge) {
        if (topology.isOpen(edge)) continue;
        const uint32_t neighbour = topology.face(topology.across(edge));
        if (pieceOf[neighbour] != kNoIndex) continue;
        pieceOf[neighbour] = pieceOf[seed];
        pending.push_back(neighbour);
      }
    }
    pieces[pieceOf[seed]].push_back(seed);
  }
  return pieces;
}

std::vector<bool> findRungs(const Topology& topology) {
  std::vector<bool> rungs(topology.edgeCount());
  std::vector<bool> walked(topology.edgeCount());
  for (uint32_t start = 0; start < topology.edgeCount(); ++start) {
    if (walked[start] || rungs[start]) continue;
    uint32_t edge = start;
    for (; edge != kNoIndex && !walked[edge]; edge = topology.alongLoop(edge)) walked[edge] = true;
    if (edge != start) continue;
    do {
      rungs[edge] = rungs[topology.across(edge)] = true;
      edge = topology.alongLoop(edge);
    } while (edge != start);
  }
  return rungs;
}

}  // namespace ringlet
