#include "import/stray_edges.hpp"

#include <algorithm>
#include <array>

#include "ringlet/box.hpp"

namespace ringlet {
namespace {

// The vertices and edges of a surface, known by position, since exporters split vertices along seams.
class Wireframe {
 public:
  explicit Wireframe(const Surface& surface) {
    std::vector<bool> isUsed(surface.positions.size());
    for (const uint32_t vertex : surface.corners) isUsed[vertex] = true;
    for (size_t vertex = 0; vertex < isUsed.size(); ++vertex) {
      if (!isUsed[vertex]) continue;
      places_.push_back(placeOf(surface.positions[vertex]));
      bounds_.add(surface.positions[vertex]);
    }
    std::ranges::sort(places_);

    std::vector<uint32_t> numbers(isUsed.size());
    for (size_t vertex = 0; vertex < isUsed.size(); ++vertex) {
      if (isUsed[vertex]) numbers[vertex] = numberAt(surface.positions[vertex]);
    }
    for (uint32_t face = 0; face < surface.size(); ++face) {
      const auto corners = surface[face];
      for (size_t i = 0; i < corners.size(); ++i) {
        edges_.emplace_back(std::minmax(numbers[corners[i]], numbers[corners[(i + 1) % corners.size()]]));
      }
    }
    std::ranges::sort(edges_);
  }

  float size() const { return bounds_.diagonal(); }

  bool touches(std::span<const glm::vec3> strand) const {
    return std::ranges::any_of(strand, [&](glm::vec3 point) { return numberAt(point) != kNoIndex; });
  }

  bool holds(std::span<const glm::vec3> strand) const {
    for (size_t i = 1; i < strand.size(); ++i) {
      const uint32_t from = numberAt(strand[i - 1]);
      const uint32_t to = numberAt(strand[i]);
      if (from == kNoIndex || to == kNoIndex) return false;
      if (strand.size() > 2 && from != to && !std::ranges::binary_search(edges_, Ends(std::minmax(from, to)))) {
        return false;
      }
    }
    return true;
  }

 private:
  using Place = std::array<float, 3>;
  using Ends = std::pair<uint32_t, uint32_t>;

  static Place placeOf(glm::vec3 point) { return {point.x, point.y, point.z}; }

  uint32_t numberAt(glm::vec3 point) const {
    const auto found = std::ranges::lower_bound(places_, placeOf(point));
    return found != places_.end() && *found == placeOf(point) ? static_cast<uint32_t>(found - places_.begin())
                                                              : kNoIndex;
  }

  std::vector<Place> places_;
  std::vector<Ends> edges_;
  Box bounds_;
};

// Decimating a mesh collapses its thinnest faces into loose edges: few and short, and many still hang on to it.
bool areDebris(const Strands& strands, const Wireframe& wireframe, size_t faces) {
  constexpr size_t kFewest = 10;  // fewer show no pattern
  if (strands.size() < kFewest || 20 * strands.size() > faces || totalSegments(strands) >= 3 * strands.size()) {
    return false;
  }
  size_t touching = 0;
  for (size_t i = 0; i < strands.size(); ++i) touching += wireframe.touches(strands[i]);
  return 3 * touching > strands.size();
}

}  // namespace

void dropStrayEdges(Strands& strands, const Surface& surface) {
  if (strands.empty() || surface.empty()) return;
  const Wireframe wireframe(surface);
  if (areDebris(strands, wireframe, surface.size())) strands = {};
  const float noLength = 1e-5f * wireframe.size();  // what rounding to six decimals may leave
  keepStrands(strands, [&](size_t i) {
    const bool isStray = polylineLength(strands[i]) <= noLength || wireframe.holds(strands[i]);
    return !isStray;
  });
}

}  // namespace ringlet
