#pragma once

#include "geometry/surface.hpp"

namespace ringlet {

// Which faces of a surface meet. An edge is one side of one face, and has the number of the corner where it starts.
// Refers to the surface, which must outlive it.
class Topology {
 public:
  explicit Topology(const Surface& surface);
  explicit Topology(Surface&&) = delete;

  const Surface& surface() const { return *surface_; }
  uint32_t edgeCount() const { return static_cast<uint32_t>(across_.size()); }

  uint32_t face(uint32_t edge) const { return faces_[edge]; }
  uint32_t from(uint32_t edge) const { return surface_->corners[edge]; }
  uint32_t to(uint32_t edge) const { return from(next(edge)); }
  uint32_t next(uint32_t edge) const {
    return edge + 1 == surface_->starts[face(edge) + 1] ? surface_->starts[face(edge)] : edge + 1;
  }
  uint32_t previous(uint32_t edge) const {
    return edge == surface_->starts[face(edge)] ? surface_->starts[face(edge) + 1] - 1 : edge - 1;
  }

  // The neighbouring face's edge between the same vertices, or kNoIndex. Where more than two faces meet, this goes
  // round them all.
  uint32_t across(uint32_t edge) const { return across_[edge]; }
  bool isOpen(uint32_t edge) const { return across(edge) == kNoIndex; }
  bool isBranching(uint32_t edge) const { return !isOpen(edge) && across(across(edge)) != edge; }

  // The step of a quad loop: through this edge's quad and into the next face. kNoIndex where the loop ends.
  uint32_t alongLoop(uint32_t edge) const;

 private:
  const Surface* surface_;
  std::vector<uint32_t> faces_;
  std::vector<uint32_t> across_;
};

// The faces of each connected piece, in order. Faces that share a vertex but no edge are not connected.
std::vector<std::vector<uint32_t>> connectedPieces(const Topology& topology);

// For each edge, whether it is a rung: one that a quad loop crosses on its way to closing on itself.
std::vector<bool> findRungs(const Topology& topology);

}  // namespace ringlet
