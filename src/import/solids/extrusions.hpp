#pragma once

#include <optional>

#include "geometry/topology.hpp"
#include "ringlet/error.hpp"

namespace ringlet {

// A piece of surface is no extruded solid. The message says why.
struct NotHair : Error {
  using Error::Error;
};

// One step of modelling: some faces of the parent's layer were raised, leaving a closed loop of quads round them.
struct Extrusion {
  uint32_t parent = kNoIndex;
  uint32_t layer = 0;
  std::vector<uint32_t> caps;  // the faces that were raised no further
  std::vector<uint32_t> rim;   // the upper edges of its loop
};

// How a solid was modelled.
struct ExtrusionTree {
  std::vector<Extrusion> extrusions;  // parents before children; the first is the root layer, and its caps are bare
  std::vector<uint32_t> below;        // for each vertex, the one that it was raised from, if the surface shows that
};

// A sharper bend than this, in radians, is where a cap meets the sides. A scalp of 12 faces all round bends less.
constexpr float kCrease = 0.6f;

// The mean angle by which the surface bends at these edges, none of which may be open.
float meanBend(const Topology& solid, std::span<const uint32_t> edges);

// Caps that rise steeply to one vertex, as when a tip has been merged.
struct Spike {
  uint32_t apex;
  glm::vec3 base;  // the middle of the rim
};

std::optional<Spike> spikeOf(const Surface& solid, const ExtrusionTree& tree, const Extrusion& extrusion);

// Whether every tip meets its sides at a crease, as extruding leaves it, and none is a spike.
bool endsBluntly(const Topology& solid, const ExtrusionTree& tree);

// Follows a solid from an open edge of its root to its tips. `rungs` is from findRungs, and no edge may branch.
// Loops that a cap has of its own, as round a sphere's pole, stay part of it.
// Throws NotHair if extruding cannot have made the solid.
ExtrusionTree findExtrusions(const Topology& solid, const std::vector<bool>& rungs, uint32_t rootEdge);

}  // namespace ringlet
