#include "geometry/pieces.hpp"

#include <bit>
#include <unordered_set>

#include "geometry/disjoint_sets.hpp"
#include "geometry/edge_place.hpp"
#include "geometry/topology.hpp"

namespace ringlet {
namespace {

using FaceLists = std::vector<std::vector<uint32_t>>;

struct OpenEdge {
  EdgePlace place;
  uint32_t edge;
  bool onWholeLock;
};

// Whether a piece's open edges are one side of one closed quad loop, as the root of a lock with no seam is.
bool isWholeLock(const Topology& topology, std::span<const uint32_t> openEdges) {
  if (openEdges.empty()) return false;
  const uint32_t start = topology.next(openEdges.front());
  uint32_t rung = start;
  for (size_t step = 1; step <= openEdges.size(); ++step) {
    if (topology.isOpen(topology.next(rung)) == topology.isOpen(topology.previous(rung))) return false;
    rung = topology.alongLoop(rung);
    if (rung == kNoIndex) return false;
    if (rung == start) return step == openEdges.size();
  }
  return false;
}

// The same for any order of the faces, and of their corners.
uint64_t fingerprintOf(const Surface& surface, std::span<const uint32_t> faces) {
  uint64_t sum = 0;
  for (const uint32_t face : faces) {
    for (const uint32_t vertex : surface[face]) {
      uint64_t hash = 0;
      for (int axis = 0; axis < 3; ++axis) {
        hash = (hash + std::bit_cast<uint32_t>(surface.positions[vertex][axis] + 0.f) + 1) * 0x9E3779B97F4A7C15u;
        hash ^= hash >> 29u;
      }
      sum += hash;
    }
  }
  return sum;
}

// Blender 3.4 writes a curve's surface twice, and a two-sided card is often two cards.
void dropCopies(const Surface& surface, FaceLists& pieces) {
  std::unordered_set<uint64_t> seen;
  std::erase_if(pieces, [&](const auto& faces) { return !seen.insert(fingerprintOf(surface, faces)).second; });
}

std::vector<OpenEdge> findOpenEdges(const Topology& topology, const FaceLists& pieces) {
  const Surface& surface = topology.surface();
  std::vector<OpenEdge> all;
  std::vector<uint32_t> ofPiece;
  for (const std::vector<uint32_t>& faces : pieces) {
    ofPiece.clear();
    for (const uint32_t face : faces) {
      for (uint32_t edge = surface.starts[face]; edge < surface.starts[face + 1]; ++edge) {
        if (topology.isOpen(edge)) ofPiece.push_back(edge);
      }
    }
    const bool whole = isWholeLock(topology, ofPiece);
    for (const uint32_t edge : ofPiece) {
      all.push_back(
          {placeOfEdge(surface.positions[topology.from(edge)], surface.positions[topology.to(edge)]), edge, whole});
    }
  }
  return all;
}

// The pairs of edges to be joined. Where more than two coincide, nothing says which belong together.
std::vector<std::pair<uint32_t, uint32_t>> findSeams(std::vector<OpenEdge> open) {
  std::ranges::sort(open, {}, &OpenEdge::place);
  std::vector<std::pair<uint32_t, uint32_t>> seams;
  for (size_t first = 0, end = 0; first < open.size(); first = end) {
    const EdgePlace& place = open[first].place;
    while (end < open.size() && open[end].place == place) ++end;
    if (end - first != 2 || place[0] == place[1]) continue;
    if (open[first].onWholeLock && open[first + 1].onWholeLock) continue;
    seams.emplace_back(open[first].edge, open[first + 1].edge);
  }
  return seams;
}

// The surface's corners, with the vertices on both sides of each seam made one.
std::vector<uint32_t> weld(const Topology& topology, std::span<const std::pair<uint32_t, uint32_t>> seams) {
  const Surface& surface = topology.surface();
  DisjointSets merged(surface.positions.size());
  for (const auto& [a, b] : seams) {
    const bool sameWay = surface.positions[topology.from(a)] == surface.positions[topology.from(b)];
    merged.join(topology.from(a), sameWay ? topology.from(b) : topology.to(b));
    merged.join(topology.to(a), sameWay ? topology.to(b) : topology.from(b));
  }
  std::vector<uint32_t> corners = surface.corners;
  for (uint32_t& vertex : corners) vertex = merged.find(vertex);
  return corners;
}

}  // namespace

std::vector<Piece> findPieces(Surface surface) {
  const Topology unwelded(surface);
  FaceLists faceLists = connectedPieces(unwelded);
  dropCopies(surface, faceLists);
  if (const auto seams = findSeams(findOpenEdges(unwelded, faceLists)); !seams.empty()) {
    surface.corners = weld(unwelded, seams);
    std::vector<bool> kept(surface.size());
    for (const std::vector<uint32_t>& faces : faceLists) kept[faces.front()] = true;
    faceLists = connectedPieces(Topology(surface));
    std::erase_if(faceLists, [&](const auto& faces) { return !kept[faces.front()]; });
  }
  std::vector<Piece> pieces;
  for (Surface& part : split(surface, faceLists))
    pieces.push_back({std::move(part), std::move(faceLists[pieces.size()])});
  return pieces;
}

}  // namespace ringlet
