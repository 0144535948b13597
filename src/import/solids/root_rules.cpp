#include "import/solids/root_rules.hpp"

#include <algorithm>
#include <cassert>
#include <optional>

namespace ringlet {
namespace {

// For each end, the mean of a measure of its vertices.
template <class Measure>
std::vector<float> meansOver(std::span<const End> ends, Measure measure) {
  std::vector<float> means;
  for (const End& end : ends) {
    float sum = 0;
    for (const uint32_t vertex : end) sum += measure(vertex);
    means.push_back(sum / static_cast<float>(end.size()));
  }
  return means;
}

size_t lowest(std::span<const float> values) {
  return static_cast<size_t>(std::ranges::min_element(values) - values.begin());
}

// The lowest value's index, if every other is more than `margin` above `ratio` times it.
std::optional<size_t> clearlyLowest(std::span<const float> values, float margin, float ratio = 1) {
  const size_t best = lowest(values);
  for (size_t i = 0; i < values.size(); ++i) {
    if (i != best && values[i] <= ratio * values[best] + margin) return std::nullopt;
  }
  return best;
}

bool isNamedRoot(const Surface& piece, const End& end, const RootFaces& named) {
  return std::ranges::adjacent_find(end, [&](uint32_t a, uint32_t b) {
           return named.hasEdge(piece.positions[a], piece.positions[b]);
         }) != end.end();
}

}  // namespace

RootEnd chooseRoot(const Surface& piece, std::span<const End> ends, const RootClues& clues) {
  assert(ends.size() >= 2);
  std::vector<float> unnamed;
  for (const End& end : ends) unnamed.push_back(isNamedRoot(piece, end, clues.named) ? 0 : 1);
  if (const auto end = clearlyLowest(unnamed, 0)) return {*end, RootRule::NamedRoot};

  const float size = boundsOf(piece.positions).diagonal();
  if (!clues.head.empty()) {
    // Hair lies on the head, so its tips are often near it too: a small difference says nothing.
    const auto distances = meansOver(ends, [&](uint32_t vertex) { return clues.head.to(piece.positions[vertex]); });
    if (const auto end = clearlyLowest(distances, 0.03f * size, 2)) return {*end, RootRule::NearestHead};
  }
  if (!piece.uvs.empty()) {
    const auto fromTop = meansOver(ends, [&](uint32_t vertex) { return -piece.uvs[vertex].y; });
    if (const auto end = clearlyLowest(fromTop, 0.05f)) return {*end, RootRule::UvDirection};
  }
  const auto depthsBelow = [&](glm::vec3 up) {
    return meansOver(ends, [&](uint32_t vertex) { return -glm::dot(up, piece.positions[vertex]); });
  };
  const auto spreadOf = [](const std::vector<float>& values) {
    return std::ranges::max(values) - std::ranges::min(values);
  };
  // A piece that lies along Z is taken to hang in a file with Z up.
  const std::vector<float> depths = depthsBelow({0, 1, 0}), alongZ = depthsBelow({0, 0, 1});
  return {lowest(spreadOf(alongZ) > 3 * spreadOf(depths) ? alongZ : depths), RootRule::HigherEnd};
}

Root findRoot(const Topology& piece, const RootFaces& rootFaces) {
  const std::vector<glm::vec3>& positions = piece.surface().positions;
  uint32_t openEdge = kNoIndex;
  for (uint32_t edge = 0; edge < piece.edgeCount(); ++edge) {
    if (!piece.isOpen(edge)) continue;
    if (rootFaces.hasEdge(positions[piece.from(edge)], positions[piece.to(edge)])) return {edge, RootRule::NamedRoot};
    openEdge = edge;
  }
  assert(openEdge != kNoIndex);
  return {openEdge, RootRule::OpenRim};
}

}  // namespace ringlet
