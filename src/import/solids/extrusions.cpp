#include "import/solids/extrusions.hpp"

#include <algorithm>
#include <cmath>
#include <glm/geometric.hpp>
#include <set>

namespace ringlet {
namespace {

// Spreads over the surface, and labels each edge with the extrusion in whose layer it lies. Crossing a cap stays in
// that layer; crossing a closed loop starts a new extrusion. Rungs lie between layers, and get no label.
class Flood {
 public:
  Flood(const Topology& solid, const std::vector<bool>& rungs)
      : solid_(solid), rungs_(rungs), labels_(solid.edgeCount(), kNoIndex) {
    tree_.extrusions.emplace_back();
    tree_.below.assign(solid.surface().positions.size(), kNoIndex);
  }

  ExtrusionTree run(uint32_t rootEdge) && {
    pending_.push_back({rootEdge, 0});
    while (!pending_.empty()) {
      const auto [edge, extrusion] = pending_.back();
      pending_.pop_back();
      if (labels_[edge] == extrusion) continue;
      if (labels_[edge] != kNoIndex) throw NotHair("its branches join up again");
      if (rungs_[solid_.next(edge)]) {
        crossLoop(edge, extrusion);
      } else {
        crossCap(solid_.face(edge), extrusion);
      }
    }
    return std::move(tree_);
  }

 private:
  struct Visit {
    uint32_t edge;
    uint32_t extrusion;
  };

  void label(uint32_t edge, uint32_t extrusion) {
    if (rungs_[edge] || labels_[edge] != kNoIndex) throw NotHair("its quad loops cross, which extrusions never do");
    labels_[edge] = extrusion;
    if (!solid_.isOpen(edge)) {
      pending_.push_back({solid_.across(edge), extrusion});
    } else if (extrusion != 0) {
      throw NotHair("it has an opening besides its root; fill the hole");
    }
  }

  void link(uint32_t upper, uint32_t lower) {
    if (tree_.below[upper] != kNoIndex && tree_.below[upper] != lower) throw NotHair("its sides pinch together");
    tree_.below[upper] = lower;
  }

  void crossCap(uint32_t face, uint32_t extrusion) {
    tree_.extrusions[extrusion].caps.push_back(face);
    const std::vector<uint32_t>& starts = solid_.surface().starts;
    for (uint32_t edge = starts[face]; edge < starts[face + 1]; ++edge) label(edge, extrusion);
  }

  void crossLoop(uint32_t lowerEdge, uint32_t parent) {
    const auto extrusion = static_cast<uint32_t>(tree_.extrusions.size());
    tree_.extrusions.push_back({.parent = parent, .layer = tree_.extrusions[parent].layer + 1});

    // Faces may be wound either way, so it is the lower vertex that says which way up each quad is.
    const uint32_t start = solid_.next(lowerEdge);
    uint32_t rung = start;
    uint32_t lower = solid_.from(start);
    do {
      const bool rises = solid_.from(rung) == lower;
      const uint32_t before = solid_.previous(rung);
      const uint32_t after = solid_.next(rung);
      link(rises ? solid_.to(rung) : solid_.from(rung), lower);
      label(rises ? before : after, parent);
      label(rises ? after : before, extrusion);
      tree_.extrusions[extrusion].rim.push_back(rises ? after : before);
      lower = rises ? solid_.from(before) : solid_.to(after);
      rung = solid_.alongLoop(rung);
    } while (rung != start);
  }

  const Topology& solid_;
  const std::vector<bool>& rungs_;
  std::vector<uint32_t> labels_;
  std::vector<Visit> pending_;
  ExtrusionTree tree_;
};

// Where a fork divides a cap that has loops of its own, each runs on over both branches, across their extrusions. Its
// rungs point all ways, whereas an extrusion's lead much the same way.
std::vector<bool> withoutDividedCapLoops(const Topology& solid, const std::vector<bool>& rungs) {
  const std::vector<glm::vec3>& positions = solid.surface().positions;
  std::vector<bool> kept = rungs;
  std::vector<bool> walked(rungs.size());
  for (uint32_t start = 0; start < rungs.size(); ++start) {
    if (!rungs[start] || walked[start]) continue;
    std::vector<uint32_t> loop;
    glm::vec3 sum(0);
    float length = 0;
    bool crosses = false;
    uint32_t lower = solid.from(start);
    for (uint32_t rung = start; !walked[rung]; rung = solid.alongLoop(rung)) {
      walked[rung] = walked[solid.next(solid.next(rung))] = true;
      loop.push_back(rung);
      crosses |= rungs[solid.next(rung)];
      const bool rises = solid.from(rung) == lower;
      const glm::vec3 step = positions[rises ? solid.to(rung) : solid.from(rung)] - positions[lower];
      sum += step;
      length += glm::length(step);
      lower = rises ? solid.from(solid.previous(rung)) : solid.to(solid.next(rung));
    }
    if (!crosses || glm::length(sum) >= 0.5f * length) continue;
    for (const uint32_t rung : loop) kept[rung] = kept[solid.across(rung)] = false;
  }
  return kept;
}

// How a loop leads from its lower rim to its upper one.
struct Slope {
  float along;   // the way that the rim's centre moves
  float inward;  // how much the rim's mean radius shrinks

  float length() const { return std::hypot(along, inward); }
};

Slope slopeOf(const Topology& solid, const ExtrusionTree& tree, std::span<const uint32_t> rim) {
  const std::vector<glm::vec3>& positions = solid.surface().positions;
  const auto count = static_cast<float>(2 * rim.size());
  glm::vec3 upper(0), lower(0);
  for (const uint32_t edge : rim) {
    for (const uint32_t vertex : {solid.from(edge), solid.to(edge)}) {
      upper += positions[vertex] / count;
      lower += positions[tree.below[vertex]] / count;
    }
  }
  float inward = 0;
  for (const uint32_t edge : rim) {
    for (const uint32_t vertex : {solid.from(edge), solid.to(edge)}) {
      inward += glm::distance(positions[tree.below[vertex]], lower) - glm::distance(positions[vertex], upper);
    }
  }
  return {glm::distance(upper, lower), inward / count};
}

// Whether a loop carries on the cap inside it. A dome starts flat, and gets steeper in even steps. `inner` is the
// cap's outermost loop so far.
bool continuesCap(Slope slope, const std::optional<Slope>& inner) {
  constexpr float kUneven = 1.3f;
  if (slope.inward > slope.along) return true;
  return inner && slope.inward > 0.05f * slope.along && slope.length() < kUneven * inner->length() &&
         inner->length() < kUneven * slope.length();
}

// Topology cannot tell a cap's own loops from extrusions, but they meet the cap with no crease.
void mergeCapLoops(const Topology& solid, ExtrusionTree& tree) {
  std::vector<Extrusion>& all = tree.extrusions;
  std::vector<bool> kept(all.size());
  std::vector<std::optional<Slope>> inner(all.size());
  for (size_t i = all.size() - 1; i > 0; --i) {
    const Extrusion& loop = all[i];
    if (!kept[i] && loop.parent != 0 && meanBend(solid, loop.rim) < kCrease) {
      if (const Slope slope = slopeOf(solid, tree, loop.rim); continuesCap(slope, inner[i])) {
        inner[loop.parent] = slope;
        std::vector<uint32_t>& caps = all[loop.parent].caps;
        caps.insert(caps.end(), loop.caps.begin(), loop.caps.end());
        for (const uint32_t edge : loop.rim) caps.push_back(solid.face(edge));
        continue;
      }
    }
    kept[i] = kept[loop.parent] = true;
  }

  std::vector<Extrusion> left{std::move(all.front())};
  std::vector<uint32_t> renumbered(all.size());
  for (size_t i = 1; i < all.size(); ++i) {
    if (kept[i]) {
      renumbered[i] = static_cast<uint32_t>(left.size());
      all[i].parent = renumbered[all[i].parent];
      left.push_back(std::move(all[i]));
    } else {
      for (const uint32_t edge : all[i].rim) tree.below[solid.from(edge)] = tree.below[solid.to(edge)] = kNoIndex;
    }
  }
  all = std::move(left);
}

// From an edge into its face, at right angles to the edge. Of any length.
glm::dvec3 intoFace(const Topology& solid, uint32_t edge) {
  const auto at = [&](uint32_t corner) { return glm::dvec3(solid.surface().positions[solid.from(corner)]); };
  const glm::dvec3 along = at(solid.next(edge)) - at(edge);
  const glm::dvec3 offset = at(solid.previous(edge)) + at(solid.next(solid.next(edge))) - 2.0 * at(edge);
  return glm::cross(glm::cross(along, offset), along);
}

}  // namespace

float meanBend(const Topology& solid, std::span<const uint32_t> edges) {
  double sum = 0;
  for (const uint32_t edge : edges) {
    const glm::dvec3 a = intoFace(solid, edge);
    const glm::dvec3 b = intoFace(solid, solid.across(edge));
    const double lengths = glm::length(a) * glm::length(b);
    // A face with no area counts as a right angle: it is a tip scaled to a point.
    sum += std::acos(lengths > 0 ? std::clamp(-glm::dot(a, b) / lengths, -1.0, 1.0) : 0);
  }
  return static_cast<float>(sum / static_cast<double>(edges.size()));
}

std::optional<Spike> spikeOf(const Surface& solid, const ExtrusionTree& tree, const Extrusion& extrusion) {
  std::set<uint32_t> rim, inner;
  for (const uint32_t cap : extrusion.caps) {
    for (const uint32_t vertex : solid[cap]) (tree.below[vertex] == kNoIndex ? inner : rim).insert(vertex);
    if (inner.size() > 1) return std::nullopt;
  }
  if (inner.empty() || rim.size() != extrusion.rim.size()) return std::nullopt;

  const auto count = static_cast<float>(rim.size());
  Spike spike{*inner.begin(), glm::vec3(0)};
  for (const uint32_t vertex : rim) spike.base += solid.positions[vertex] / count;
  float radius = 0;
  for (const uint32_t vertex : rim) radius += glm::distance(solid.positions[vertex], spike.base) / count;
  // The fan at a sphere's pole is flatter, and is a cap like any other.
  if (glm::distance(solid.positions[spike.apex], spike.base) <= 0.6f * radius) return std::nullopt;
  return spike;
}

bool endsBluntly(const Topology& solid, const ExtrusionTree& tree) {
  std::vector<bool> isTip(tree.extrusions.size(), true);
  isTip.front() = false;
  for (const Extrusion& extrusion : std::span(tree.extrusions).subspan(1)) isTip[extrusion.parent] = false;
  for (size_t i = 0; i < isTip.size(); ++i) {
    const Extrusion& tip = tree.extrusions[i];
    if (isTip[i] && (meanBend(solid, tip.rim) < kCrease || spikeOf(solid.surface(), tree, tip))) return false;
  }
  return true;
}

ExtrusionTree findExtrusions(const Topology& solid, const std::vector<bool>& rungs, uint32_t rootEdge) {
  const std::vector<bool> raised = withoutDividedCapLoops(solid, rungs);
  ExtrusionTree tree = Flood(solid, raised).run(rootEdge);
  mergeCapLoops(solid, tree);
  return tree;
}

}  // namespace ringlet
