#include "import/solids/root_faces.hpp"

#include <glm/geometric.hpp>
#include <unordered_set>

#include "geometry/topology.hpp"

namespace ringlet {
namespace {

// How far a face's corners, starting at an edge, are from the given ones.
float distanceBetween(const Topology& layer, uint32_t edge, std::span<const glm::vec3> corners) {
  float sum = 0;
  for (const glm::vec3& corner : corners) {
    sum += glm::distance(corner, layer.surface().positions[layer.from(edge)]);
    edge = layer.next(edge);
  }
  return sum;
}

}  // namespace

RootFaces::RootFaces(Surface faces) : faces_(std::move(faces)) {
  for (uint32_t face = 0; face < faces_.size(); ++face) {
    const auto vertices = faces_[face];
    for (uint32_t i = 0; i < vertices.size(); ++i) {
      const uint32_t next = vertices[(i + 1) % vertices.size()];
      edges_.push_back({placeOfEdge(faces_.positions[vertices[i]], faces_.positions[next]), face, i});
    }
  }
  std::ranges::stable_sort(edges_, {}, &Edge::place);
}

std::span<const RootFaces::Edge> RootFaces::edgesAt(glm::vec3 a, glm::vec3 b) const {
  const EdgePlace place = placeOfEdge(a, b);
  return {std::ranges::lower_bound(edges_, place, {}, &Edge::place),
          std::ranges::upper_bound(edges_, place, {}, &Edge::place)};
}

// The corners of an edge's face, starting at the edge's end `first` and going along the edge.
std::vector<glm::vec3> RootFaces::cornersFrom(const Edge& edge, glm::vec3 first) const {
  const auto vertices = faces_[edge.face];
  const size_t count = vertices.size();
  const bool forwards = faces_.positions[vertices[edge.corner]] == first;
  std::vector<glm::vec3> corners(count);
  for (size_t i = 0; i < count; ++i) {
    corners[i] = faces_.positions[vertices[(forwards ? edge.corner + i : edge.corner + 1 + count - i) % count]];
  }
  return corners;
}

bool RootFaces::place(std::span<const Quad> layer, std::vector<glm::vec3>& positions) const {
  if (edges_.empty()) return false;
  Surface guess{.positions = positions};
  for (const Quad& face : layer) guess.add(face);
  const Topology topology(guess);

  // Walks inwards from the rim. Each face is entered by an edge already in place, which finds its root face.
  std::vector<uint32_t> entries;
  for (uint32_t edge = 0; edge < topology.edgeCount(); ++edge) {
    if (topology.isOpen(edge)) entries.push_back(edge);
  }
  std::vector<glm::vec3> placed = positions;
  std::vector<bool> done(guess.size());
  std::unordered_set<uint32_t> taken;
  for (size_t i = 0; i < entries.size(); ++i) {
    uint32_t edge = entries[i];
    if (done[topology.face(edge)]) continue;
    done[topology.face(edge)] = true;

    // A neighbouring lock's root face may share the edge: the nearer face is ours.
    std::vector<glm::vec3> best;
    uint32_t bestFace = kNoIndex;
    const glm::vec3 first = placed[topology.from(edge)];
    for (const Edge& candidate : edgesAt(first, placed[topology.to(edge)])) {
      if (taken.contains(candidate.face) || faces_[candidate.face].size() != guess[topology.face(edge)].size())
        continue;
      std::vector<glm::vec3> corners = cornersFrom(candidate, first);
      if (!best.empty() && distanceBetween(topology, edge, corners) >= distanceBetween(topology, edge, best)) continue;
      best = std::move(corners);
      bestFace = candidate.face;
    }
    if (best.empty()) return false;

    taken.insert(bestFace);
    for (const glm::vec3& corner : best) {
      placed[topology.from(edge)] = corner;
      if (!topology.isOpen(edge)) entries.push_back(topology.across(edge));
      edge = topology.next(edge);
    }
  }

  const auto rimStays = [&](uint32_t edge) {
    return !topology.isOpen(edge) || placed[topology.from(edge)] == positions[topology.from(edge)];
  };
  if (!std::ranges::all_of(entries, rimStays)) return false;
  positions = std::move(placed);
  return true;
}

}  // namespace ringlet
