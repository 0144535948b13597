#include "geometry/pair_triangles.hpp"

#include <algorithm>
#include <cmath>
#include <glm/geometric.hpp>
#include <optional>
#include <queue>
#include <unordered_map>

#include "geometry/topology.hpp"

namespace ringlet {
namespace {

// The quad made of the triangles on both sides of an edge, wound as the edge's own.
Quad quadAround(const Topology& mesh, uint32_t diagonal) {
  return {mesh.to(diagonal), mesh.from(mesh.previous(diagonal)), mesh.from(diagonal),
          mesh.from(mesh.previous(mesh.across(diagonal)))};
}

// The mean size of the cosines of a quad's corners: 0 for a rectangle, 0.5 for two equilateral triangles.
float skewOf(const Topology& mesh, uint32_t diagonal) {
  const Quad quad = quadAround(mesh, diagonal);
  const std::vector<glm::vec3>& positions = mesh.surface().positions;
  float sum = 0;
  for (size_t i = 0; i < 4; ++i) {
    const glm::vec3 a = positions[quad[(i + 1) % 4]] - positions[quad[i]];
    const glm::vec3 b = positions[quad[(i + 3) % 4]] - positions[quad[i]];
    const float lengths = glm::length(a) * glm::length(b);
    sum += lengths > 0 && std::isfinite(lengths) ? std::abs(glm::dot(a, b)) / lengths : 1;
  }
  return sum / 4;
}

// An edge that a loop crosses, as a side of the triangle that comes next.
struct Rung {
  uint32_t edge;
  uint32_t lower;  // the vertex on the side that the loop was reached from

  bool operator==(const Rung&) const = default;
};

// One quad of a loop.
struct Step {
  Rung rung;
  uint32_t diagonal;
  uint32_t floor;  // the edge from this rung's lower vertex to the next's
  Rung next;
};

struct Loop {
  std::vector<Step> steps;
  float cost = 0;
};

class Pairing {
 public:
  explicit Pairing(const Topology& mesh)
      : mesh_(mesh), diagonals_(mesh.surface().size(), kNoIndex), reached_(mesh.surface().positions.size()) {}

  // For each triangle, its edge that is a quad's diagonal, or kNoIndex.
  std::vector<uint32_t> run() && {
    for (uint32_t edge = 0; edge < mesh_.edgeCount(); ++edge) {
      if (!mesh_.isOpen(edge)) continue;
      front_.push_back(edge);
      reached_[mesh_.from(edge)] = reached_[mesh_.to(edge)] = true;
    }
    if (front_.empty()) seed();
    for (size_t i = 0; i < front_.size(); ++i) {
      if (const std::optional<Loop> loop = bestLoopOn(front_[i])) take(*loop);
    }
    pairTheRest();
    return std::move(diagonals_);
  }

 private:
  bool isPaired(uint32_t edge) const { return diagonals_[mesh_.face(edge)] != kNoIndex; }
  bool isFront(uint32_t edge) const { return mesh_.isOpen(edge) || isPaired(mesh_.across(edge)); }
  bool canPair(uint32_t edge) const { return !isPaired(edge) && !isFront(edge) && !mesh_.isBranching(edge); }
  uint32_t otherEnd(uint32_t edge, uint32_t vertex) const { return mesh_.from(edge) ^ mesh_.to(edge) ^ vertex; }
  glm::vec3 at(uint32_t vertex) const { return mesh_.surface().positions[vertex]; }

  // The other side of an edge's triangle that meets it at one of its vertices.
  uint32_t sideAt(uint32_t edge, uint32_t vertex) const {
    return mesh_.from(edge) == vertex ? mesh_.previous(edge) : mesh_.next(edge);
  }

  // Most exporters write a quad's triangles one after the other, which settles what shape cannot.
  float costOf(uint32_t diagonal) const {
    const uint32_t a = mesh_.face(diagonal);
    const uint32_t b = mesh_.face(mesh_.across(diagonal));
    return skewOf(mesh_, diagonal) * (a + 1 == b || b + 1 == a ? 0.5f : 1);
  }

  // The quad beyond a rung, if its diagonal starts at the rung's lower vertex (`rising`) or at its upper one.
  std::optional<Step> stepFrom(Rung rung, bool rising) const {
    const uint32_t upper = otherEnd(rung.edge, rung.lower);
    const uint32_t diagonal = sideAt(rung.edge, rising ? rung.lower : upper);
    if (reached_[upper] || !canPair(diagonal)) return std::nullopt;
    const uint32_t beyond = mesh_.across(diagonal);
    const uint32_t floor = sideAt(rising ? beyond : rung.edge, rung.lower);
    const uint32_t exit = sideAt(beyond, mesh_.from(mesh_.previous(rung.edge)));
    if (!canPair(exit)) return std::nullopt;
    return Step{rung, diagonal, floor, {mesh_.across(exit), otherEnd(floor, rung.lower)}};
  }

  // The cheapest way round from a step back to its rung, by Dijkstra's search. Along the front there is no choice;
  // the search is for where a loop leaves it, between the branches of a fork.
  std::optional<Loop> closeLoop(const Step& first) const {
    constexpr float kOffFront = 0.25f;
    constexpr size_t kMostOffFront = 2000;  // steps tried, so that a surface with no loops is given up quickly
    struct Visit {
      float cost;
      Step step;
      bool operator<(const Visit& other) const { return cost > other.cost; }
    };
    const auto key = [](Rung rung) { return uint64_t{rung.edge} << 32 | rung.lower; };

    std::unordered_map<uint64_t, Step> arrivals;
    std::priority_queue<Visit> pending;
    pending.push({costOf(first.diagonal), first});
    for (size_t offFront = 0; !pending.empty() && offFront < kMostOffFront;) {
      const auto [cost, step] = pending.top();
      pending.pop();
      if (!arrivals.emplace(key(step.next), step).second) continue;
      if (step.next == first.rung) {
        Loop loop{{step}, cost};
        while (loop.steps.back().rung != first.rung) loop.steps.push_back(arrivals.at(key(loop.steps.back().rung)));
        return loop;
      }
      offFront += !isFront(step.floor);
      const std::array options{stepFrom(step.next, false), stepFrom(step.next, true)};
      const auto onFront = [&](const std::optional<Step>& option) { return option && isFront(option->floor); };
      const bool forced = std::ranges::any_of(options, onFront);
      for (const std::optional<Step>& option : options) {
        if (!option || onFront(option) != forced) continue;
        pending.push({cost + costOf(option->diagonal) + (forced ? 0 : kOffFront), *option});
      }
    }
    return std::nullopt;
  }

  // A search can also close within a cap, or cross its own path. An extrusion's rungs all lead much the same way.
  bool isExtrusion(const Loop& loop) const {
    std::vector<uint32_t> vertices;
    glm::vec3 sum(0);
    float length = 0;
    for (const Step& step : loop.steps) {
      const uint32_t upper = otherEnd(step.rung.edge, step.rung.lower);
      vertices.insert(vertices.end(), {step.rung.lower, upper});
      sum += at(upper) - at(step.rung.lower);
      length += glm::distance(at(upper), at(step.rung.lower));
    }
    if (std::ranges::all_of(loop.steps, [&](const Step& step) { return isFront(step.floor); })) return true;
    std::ranges::sort(vertices);
    return std::ranges::adjacent_find(vertices) == vertices.end() && glm::length(sum) > 0.5f * length;
  }

  // How far a loop's two rims are from being the same shape, corner for corner. Where all diagonals lean one way, the
  // triangles pair as well one place further round, and under a twist that even gives the squarer quads.
  float misfitOf(const Loop& loop) const {
    const size_t count = loop.steps.size();
    std::array<std::vector<float>, 2> chords;
    std::array<float, 2> sums{};
    for (size_t i = 0; i < count; ++i) {
      for (const size_t span : {size_t{1}, size_t{2}, count / 2}) {
        const Rung a = loop.steps[i].rung;
        const Rung b = loop.steps[(i + span) % count].rung;
        sums[0] += chords[0].emplace_back(glm::distance(at(a.lower), at(b.lower)));
        sums[1] += chords[1].emplace_back(glm::distance(at(otherEnd(a.edge, a.lower)), at(otherEnd(b.edge, b.lower))));
      }
    }
    if (sums[0] == 0 || sums[1] == 0) return 0;
    float misfit = 0;
    for (size_t i = 0; i < chords[0].size(); ++i) misfit += std::abs(chords[0][i] / sums[0] - chords[1][i] / sums[1]);
    return misfit;
  }

  // The likeliest loop that stands on an edge.
  std::optional<Loop> bestLoopOn(uint32_t floor) const {
    if (isPaired(floor)) return std::nullopt;
    constexpr float kMisfitWeight = 20;  // a misfit of a few per cent outweighs any skew
    std::optional<Loop> best;
    float bestScore = 0;
    for (const uint32_t lower : {mesh_.from(floor), mesh_.to(floor)}) {
      const std::optional<Step> first = stepFrom({sideAt(floor, lower), lower}, false);
      std::optional<Loop> loop = first ? closeLoop(*first) : std::nullopt;
      if (!loop || !isExtrusion(*loop)) continue;
      const float score = loop->cost / static_cast<float>(loop->steps.size()) + kMisfitWeight * misfitOf(*loop);
      if (best && score >= bestScore) continue;
      best = std::move(loop);
      bestScore = score;
    }
    return best;
  }

  // A closed surface has no rim to start from, so it starts from the truest loop on a sample of its edges.
  void seed() {
    constexpr uint32_t kFacesTried = 24;
    std::optional<Loop> best;
    const auto scoreOf = [&](const Loop& loop) { return loop.cost * (0.01f + misfitOf(loop)); };
    for (uint32_t face = 0; face < diagonals_.size(); face += mesh_.surface().size() / kFacesTried + 1) {
      for (uint32_t edge = 3 * face; edge < 3 * face + 3; ++edge) {
        std::optional<Loop> loop = bestLoopOn(edge);
        if (loop && (!best || scoreOf(*loop) < scoreOf(*best))) best = std::move(loop);
      }
    }
    if (best) take(*best);
  }

  void pair(uint32_t diagonal) {
    for (const uint32_t edge : {diagonal, mesh_.across(diagonal)}) diagonals_[mesh_.face(edge)] = edge;
  }

  void take(const Loop& loop) {
    for (const Step& step : loop.steps) {
      if (canPair(step.diagonal)) pair(step.diagonal);
    }
    for (const Step& step : loop.steps) {
      for (const uint32_t half : {step.diagonal, mesh_.across(step.diagonal)}) {
        for (const uint32_t edge : {mesh_.next(half), mesh_.previous(half)}) {
          reached_[mesh_.from(edge)] = true;
          if (!isFront(edge)) front_.push_back(mesh_.across(edge));
        }
      }
    }
  }

  // Whether an edge is clearly the longest side of its triangle, as no edge of an icosphere is in both of its own.
  bool isHypotenuse(uint32_t edge) const {
    const auto length = [&](uint32_t side) { return glm::distance(at(mesh_.from(side)), at(mesh_.to(side))); };
    return length(edge) > 1.2f * std::max(length(mesh_.next(edge)), length(mesh_.previous(edge)));
  }

  // Caps and sheets: the squarest quads first.
  void pairTheRest() {
    constexpr float kMostSkew = 0.35f;  // corners 20 degrees from square; an icosphere's pairs are 24 or more
    std::vector<std::pair<float, uint32_t>> candidates;
    for (uint32_t edge = 0; edge < mesh_.edgeCount(); ++edge) {
      if (!canPair(edge) || mesh_.across(edge) < edge) continue;
      if (skewOf(mesh_, edge) < kMostSkew || (isHypotenuse(edge) && isHypotenuse(mesh_.across(edge)))) {
        candidates.emplace_back(costOf(edge), edge);
      }
    }
    std::ranges::sort(candidates);
    for (const auto& [cost, edge] : candidates) {
      if (canPair(edge)) pair(edge);
    }
  }

  const Topology& mesh_;
  std::vector<uint32_t> diagonals_;
  std::vector<bool> reached_;    // vertices of the rim and of the loops found so far
  std::vector<uint32_t> front_;  // edges on which the next loops may stand
};

}  // namespace

Surface pairTriangles(Surface surface) {
  if (surface.corners.size() != 3 * size_t{surface.size()}) return surface;
  const Topology mesh(surface);
  const std::vector<uint32_t> diagonals = Pairing(mesh).run();
  Surface paired{.positions = surface.positions, .uvs = surface.uvs};
  for (uint32_t face = 0; face < surface.size(); ++face) {
    if (diagonals[face] == kNoIndex) {
      paired.add(surface[face]);
    } else if (diagonals[face] < mesh.across(diagonals[face])) {
      paired.add(quadAround(mesh, diagonals[face]));
    }
  }
  return paired;
}

}  // namespace ringlet
