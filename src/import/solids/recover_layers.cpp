#include "import/solids/recover_layers.hpp"

#include <algorithm>
#include <glm/common.hpp>

#include "import/solids/carry_shape.hpp"

namespace ringlet {
namespace {

// The solid's vertices, followed by the hidden ones that are solved for.
struct Lattice {
  std::vector<glm::vec3> positions;
  std::vector<uint32_t> below;
  std::vector<uint32_t> depth;  // layers from a hidden vertex up to the surface; 0 on the surface
};

// The faces that one extrusion raised, over their own numbering of the lattice's vertices.
struct Patch {
  std::vector<Quad> faces;
  std::vector<uint32_t> vertices;
};

// `scratch` is all kNoIndex, before and after.
Patch renumber(std::vector<Quad> faces, std::vector<uint32_t>& scratch) {
  Patch patch{.faces = std::move(faces)};
  for (Quad& face : patch.faces) {
    for (uint32_t& vertex : face) {
      if (vertex >= scratch.size()) scratch.resize(vertex + 1, kNoIndex);
      if (scratch[vertex] == kNoIndex) {
        scratch[vertex] = static_cast<uint32_t>(patch.vertices.size());
        patch.vertices.push_back(vertex);
      }
      vertex = scratch[vertex];
    }
  }
  for (const uint32_t vertex : patch.vertices) scratch[vertex] = kNoIndex;
  return patch;
}

// Adds a hidden vertex under each inner vertex of the patch, by carrying the patch down to the lower rim.
void carryDown(const Patch& patch, Lattice& lattice) {
  std::vector<glm::vec3> shape;
  std::vector<std::optional<glm::vec3>> targets;
  for (const uint32_t vertex : patch.vertices) {
    const uint32_t lower = lattice.below[vertex];
    shape.push_back(lattice.positions[vertex]);
    targets.push_back(lower == kNoIndex ? std::nullopt : std::optional(lattice.positions[lower]));
  }
  const std::vector<glm::vec3> carried = carryShape(patch.faces, shape, targets);
  for (size_t i = 0; i < carried.size(); ++i) {
    if (targets[i]) continue;
    lattice.below[patch.vertices[i]] = static_cast<uint32_t>(lattice.positions.size());
    lattice.positions.push_back(carried[i]);
    lattice.below.push_back(kNoIndex);
    lattice.depth.push_back(lattice.depth[patch.vertices[i]] + 1);
  }
}

// Blends the patch's hidden vertices towards the shape of the layer below. Going up a layer at a time, each keeps an
// equal share of the way from the root's shape to the cap's.
void carryUp(const Patch& patch, Lattice& lattice) {
  std::vector<glm::vec3> shape;
  std::vector<std::optional<glm::vec3>> targets;
  for (const uint32_t vertex : patch.vertices) {
    shape.push_back(lattice.positions[lattice.below[vertex]]);
    targets.push_back(lattice.depth[vertex] > 0 ? std::nullopt : std::optional(lattice.positions[vertex]));
  }
  const std::vector<glm::vec3> carried = carryShape(patch.faces, shape, targets);
  for (size_t i = 0; i < carried.size(); ++i) {
    const uint32_t vertex = patch.vertices[i];
    const float share = 1 / static_cast<float>(lattice.depth[vertex] + 1);
    lattice.positions[vertex] = glm::mix(carried[i], lattice.positions[vertex], share);
  }
}

// Undoes the extrusions from the tips down, so that every raised vertex has one below it.
Lattice solveLattice(const Surface& solid, const ExtrusionTree& tree, const RootFaces& rootFaces) {
  Lattice lattice{solid.positions, tree.below, std::vector<uint32_t>(solid.positions.size())};
  // A spike is one more layer, drawn together. What is carried down is the flat face that it was raised from.
  for (const Extrusion& extrusion : tree.extrusions) {
    if (const auto spike = spikeOf(solid, tree, extrusion)) lattice.positions[spike->apex] = spike->base;
  }
  std::vector<std::vector<Quad>> layers(tree.extrusions.size());
  std::vector<Patch> solved;
  std::vector<uint32_t> scratch;
  const auto hasInnerVertex = [&](const Quad& face) {
    return std::ranges::any_of(face, [&](uint32_t vertex) { return lattice.below[vertex] == kNoIndex; });
  };

  for (size_t i = tree.extrusions.size() - 1; i > 0; --i) {
    std::vector<Quad> faces = std::move(layers[i]);
    for (const uint32_t cap : tree.extrusions[i].caps) appendQuads(faces, solid[cap]);
    if (std::ranges::any_of(faces, hasInnerVertex)) carryDown(solved.emplace_back(renumber(faces, scratch)), lattice);
    for (Quad& face : faces) {
      for (uint32_t& vertex : face) vertex = lattice.below[vertex];
    }
    std::vector<Quad>& lower = layers[tree.extrusions[i].parent];
    lower.insert(lower.end(), faces.begin(), faces.end());
  }

  if (!solved.empty() && rootFaces.place(layers[0], lattice.positions)) {
    std::for_each(solved.rbegin(), solved.rend(), [&](const Patch& patch) { carryUp(patch, lattice); });
  }
  return lattice;
}

// The path from the root to a vertex on the given layer.
void traceGuide(const Lattice& lattice, uint32_t tip, uint32_t layer, std::vector<glm::vec3>& path) {
  path.resize(layer + 1);
  uint32_t vertex = tip;
  for (auto point = path.rbegin(); point != path.rend(); ++point) {
    *point = lattice.positions[vertex];
    vertex = lattice.below[vertex];
  }
}

}  // namespace

void appendQuads(std::vector<Quad>& quads, std::span<const uint32_t> polygon) {
  for (size_t i = 1; i + 1 < polygon.size(); i += 2) {
    quads.push_back({polygon[0], polygon[i], polygon[i + 1], polygon[std::min(i + 2, polygon.size() - 1)]});
  }
}

HairMesh recoverLayers(const Surface& solid, const ExtrusionTree& tree, const RootFaces& rootFaces) {
  const Lattice lattice = solveLattice(solid, tree, rootFaces);

  // A vertex has one way down, so the distinct paths are the distinct vertices of the caps.
  HairMesh hair;
  std::vector<uint32_t> guideOf(solid.positions.size(), kNoIndex);
  std::vector<glm::vec3> path;
  for (const Extrusion& extrusion : std::span(tree.extrusions).subspan(1)) {
    const size_t first = hair.bundles.size();
    const std::optional<Spike> spike = spikeOf(solid, tree, extrusion);
    const uint32_t lastLayer = extrusion.layer + (spike ? 1 : 0);
    for (const uint32_t cap : extrusion.caps) appendQuads(hair.bundles, solid[cap]);
    for (Bundle& bundle : std::span(hair.bundles).subspan(first)) {
      for (uint32_t& corner : bundle) {
        if (guideOf[corner] == kNoIndex) {
          guideOf[corner] = static_cast<uint32_t>(hair.guides.size());
          traceGuide(lattice, corner, extrusion.layer, path);
          if (spike) path.push_back(solid.positions[spike->apex]);
          hair.guides.add(path);
        }
        corner = guideOf[corner];
        if (hair.guides.segments(corner) != lastLayer) throw NotHair("tips on different layers share a vertex");
      }
    }
  }
  if (hair.empty()) throw NotHair("it has no tips");
  return hair;
}

}  // namespace ringlet
