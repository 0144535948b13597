#pragma once

#include <memory>

#include "groom/envelope.hpp"
#include "groom/filling.hpp"
#include "groom/hair_mesh.hpp"
#include "ringlet/shape.hpp"

namespace ringlet {

// Strands that lie together: one bundle's, or a few dozen stored ones. They are styled, culled and thinned together.
struct Patch {
  Bundle guides{};        // a bundle's corners; for stored strands, the one guide that they follow, four times
  uint32_t strands = 0;   // in an order whose every prefix is well spread
  uint32_t segments = 0;  // of the strand that has most
  uint32_t fewestSegments = 0;
  uint32_t firstStrand = 0;
  uint32_t firstLayer = 0;  // in Shape::along and FittedGuides::frames
  float phase = 0;          // 0 to 1: staggers the patches, so that they do not all gain or lose a strand at once
  float length = 0;
  float lead = 0;            // added to a length along the patch, it gives one that neighbouring patches agree on
  float rootSize = 0;        // the square root of the root's area
  glm::vec2 rootTaper{0.f};  // how the root's area leans along each of its two directions, -1 to 1
};

struct RootFrame {
  glm::vec3 tangent, normal;
};

// A groom's geometry at rest, before styling. It never changes once it is made, and grooms may share it.
struct Shape : Envelope {
  Strands guides;
  std::vector<Patch> patches;
  std::vector<float> along;  // for each layer of each patch, the share of the patch's length that lies before it
  uint32_t strands = 0;
  uint64_t segments = 0;              // of all strands together
  std::vector<RootFrame> rootFrames;  // one for each patch

  std::shared_ptr<const Strands> stored;  // null if the strands are grown
  std::vector<uint32_t> storedOrder;      // patch by patch, indices into `stored`
  std::vector<uint32_t> patchOfStrand;    // for each of `stored`
  std::vector<uint32_t> guideStrands;     // for each guide, the one of `stored` that it was taken from
  std::vector<uint32_t> guidePoints;      // the same for each of the guides' points

  std::optional<Filling> filling;  // if the shape was filled from guides

  bool grown() const { return !stored; }
  uint32_t pathOfGuide(uint32_t guide) const { return grown() ? guide : guideStrands[guide]; }

  // Of the stored points, or of the guides that strands are grown between. Empty if they have none.
  std::span<const glm::vec3> colours() const { return grown() ? guides.colours() : stored->colours(); }
};

}  // namespace ringlet
