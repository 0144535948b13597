#include "groom/extrusions.hpp"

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

}  // namespace

ExtrusionTree findExtrusions(const Topology& solid, const std::vector<bool>& rungs, uint32_t rootEdge) {
  return Flood(solid, rungs).run(rootEdge);
}

}  // namespace ringlet
